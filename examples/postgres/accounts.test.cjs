const { sequentialGroup, step } = require('aftertaste')
const { withSql } = require('./with-sql.cjs')

withSql((sql) => {
  sequentialGroup('accounts', () => {
    it('creates the table', async () => {
      await sql('drop table if exists aftertaste_accounts')
      await sql('create table aftertaste_accounts (id serial primary key, balance int check (balance >= 0))')
    })

    const account = step('opens an account', async () => {
      const [row] = await sql('insert into aftertaste_accounts (balance) values (100) returning id')
      return row
    })

    it('shows the opening balance', async () => {
      const rows = await sql('select balance from aftertaste_accounts where id = $1', account.value.id)
      expect(rows).toEqual([{ balance: 100 }])
    })
  })
})
