const store = require('./store.cjs')

beforeAll(() => store.write('settings', ['EUR']))

it('places an order', () => {
  store.write('orders', [{ user: store.read('users')[0], currency: store.read('settings')[0] }])
  expect(store.read('orders')).toEqual([{ user: 'ada', currency: 'EUR' }])
})
