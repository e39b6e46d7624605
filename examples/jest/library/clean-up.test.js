const { after } = require('aftertaste')
const { drop, tables } = require('../../library/db.cjs')

// Runs once every other test of the library has ended, whether it passed or not.
after('AllFinish', { files: './**' }, () => {
  it('drops the tables', () => {
    drop()
    expect(tables()).toEqual([])
  })
})
