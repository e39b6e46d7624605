const { withScratch } = require('../with-sql.cjs')

withScratch((sql) => {
  it('keeps the rows of a renamed column', async () => {
    await sql("create table notes as select 'paid' as text")
    await sql('alter table notes rename text to body')
    expect(await sql('select * from notes')).toEqual([{ body: 'paid' }])
  })
})
