import { expect, it } from 'vitest'
import { migrate, tables } from '../../../library/db.cjs'

it('creates the tables', () => {
  migrate()
  expect(tables()).toEqual(['books', 'loans', 'members'])
})
