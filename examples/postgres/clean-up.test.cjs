const { after } = require('aftertaste')
const { withBank } = require('./with-sql.cjs')

// Runs whenever the table was created, after every test that depends on it.
after('CleanUp', { files: './accounts.test.cjs', name: 'creates the table' }, () => {
  withBank((sql) => {
    it('drops the table', async () => {
      await sql('drop table accounts')
      expect(await sql("select to_regclass('accounts') as found")).toEqual([{ found: null }])
    })
  })
})
