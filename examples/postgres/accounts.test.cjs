const { sequentialGroup, step } = require('aftertaste')
const { ACCOUNTS } = require('./settings.cjs')
const { withBank } = require('./with-sql.cjs')

withBank((sql) => {
  sequentialGroup('accounts', () => {
    it('creates the table', async () => {
      await sql('create table accounts (id serial primary key, balance int check (balance >= 0))')
      expect(await sql('select id from accounts')).toEqual([])
    })

    const ids = step('opens the accounts', async () => {
      const rows = await sql(
        'insert into accounts (balance) select 100 from generate_series(1, $1) returning id',
        ACCOUNTS,
      )
      return rows.map(({ id }) => id)
    })

    it('shows the opening balance', async () => {
      expect(await sql('select balance from accounts where id = $1', ids.value[0])).toEqual([{ balance: 100 }])
    })
  })
})
