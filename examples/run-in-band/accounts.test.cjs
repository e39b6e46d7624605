const store = require('./store.cjs')

it('signs up', () => {
  store.write('users', ['ada'])
  expect(store.read('users')).toEqual(['ada'])
})

it('signs in', () => {
  expect(store.read('users')).toContain('ada')
})
