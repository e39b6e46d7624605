import { after } from 'aftertaste'
import { expect, it } from 'vitest'
import { drop, tables } from '../../library/db.cjs'

// Runs once every other test of the library has ended, whether it passed or not.
after('AllFinish', { files: './**' }, () => {
  it('drops the tables', () => {
    drop()
    expect(tables()).toEqual([])
  })
})
