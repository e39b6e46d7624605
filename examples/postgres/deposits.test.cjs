// biome-ignore lint/suspicious/noShadowRestrictedNames: it hides no global function
const { after, valueOf, withLock } = require('aftertaste')
const { withSql } = require('./with-sql.cjs')

// withdrawals.test.cjs changes the same balance. The lock keeps it from doing so between these queries.
after({ files: './accounts.test.cjs' }, () => {
  withLock('balance', () => {
    withSql((sql) => {
      it('takes a deposit', async () => {
        const { id } = await valueOf('opens an account')
        const [before] = await sql('select balance from aftertaste_accounts where id = $1', id)
        await sql('update aftertaste_accounts set balance = balance + 50 where id = $1', id)
        const [now] = await sql('select balance from aftertaste_accounts where id = $1', id)
        expect(now.balance).toBe(before.balance + 50)
      })
    })
  })
})
