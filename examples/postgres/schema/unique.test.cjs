const { withScratch } = require('../with-sql.cjs')

withScratch((sql) => {
  it('keeps one row for each key', async () => {
    await sql('create table notes (id int primary key)')
    await sql('insert into notes values (1), (1) on conflict do nothing')
    expect(await sql('select * from notes')).toEqual([{ id: 1 }])
  })
})
