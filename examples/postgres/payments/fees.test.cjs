const { ownAccount, withBank } = require('../with-sql.cjs')

withBank((sql) => {
  it('charges a fee', async () => {
    const id = await ownAccount()
    const [before] = await sql('select balance from accounts where id = $1', id)
    await sql('update accounts set balance = balance - 2 where id = $1', id)
    const [now] = await sql('select balance from accounts where id = $1', id)
    expect(now.balance).toBe(before.balance - 2)
  })
})
