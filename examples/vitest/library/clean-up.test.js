import { after } from 'aftertaste'
import { expect, it } from 'vitest'
import { drop, tables } from '../../library/db.cjs'

// Any run that creates the tables ends with this, after the tests that use them, whether they passed or not.
after('CleanUp', { files: './db/migrate.test.js' }, () => {
  it('drops the tables', () => {
    drop()
    expect(tables()).toEqual([])
  })
})
