const { migrate, tables } = require('../../../library/db.cjs')

it('creates the tables', () => {
  migrate()
  expect(tables()).toEqual(['books', 'loans', 'members'])
})
