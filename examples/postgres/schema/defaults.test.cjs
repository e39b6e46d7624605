const { withScratch } = require('../with-sql.cjs')

withScratch((sql) => {
  it('fills in a default', async () => {
    await sql("create table notes (text text default 'none')")
    expect(await sql('insert into notes default values returning text')).toEqual([{ text: 'none' }])
  })
})
