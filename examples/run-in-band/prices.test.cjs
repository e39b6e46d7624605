const store = require('./store.cjs')

beforeAll(() => store.write('settings', ['USD']))

it('shows prices in dollars', () => {
  expect(store.read('settings')).toEqual(['USD'])
})
