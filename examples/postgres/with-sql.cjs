// biome-ignore lint/suspicious/noShadowRestrictedNames: it hides no global function
const { lockSlot, valueOf, withResource } = require('aftertaste')
const { Client } = require('pg')

async function connect(url) {
  const client = new Client(url)
  await client.connect()
  return client
}

/** Gives the tests in `body` a connection to the database that `pick` chooses, as a function that returns rows. */
const withSql = (pick, body) =>
  withResource('databases', (urls) =>
    withResource(
      () => connect(pick(urls())),
      (client) => client.end(),
      (client) => body(async (text, ...values) => (await client().query(text, values)).rows),
    ),
  )

exports.withBank = (body) => withSql(({ bank }) => bank, body)

/** For a file that holds the lock `scratch`: an empty database that no other file has meanwhile. */
exports.withScratch = (body) =>
  withSql(
    ({ scratch }) => scratch[lockSlot('scratch')],
    (sql) => {
      beforeAll(() => sql('drop table if exists notes'))
      body(sql)
    },
  )

/** For a test that holds the lock `account`: the id of an account that no other test has meanwhile. */
exports.ownAccount = async () => (await valueOf({ name: 'opens the accounts' }))[lockSlot('account')]
