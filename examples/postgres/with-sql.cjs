const { withResource } = require('aftertaste')
const { Client } = require('pg')

async function connect(url) {
  const client = new Client(url)
  await client.connect()
  return client
}

/** Gives the tests in `body` a connection of their own to the shared database, as a function that returns rows. */
exports.withSql = (body) =>
  withResource('database', (url) =>
    withResource(
      () => connect(url()),
      (client) => client.end(),
      (client) => body(async (text, ...values) => (await client().query(text, values)).rows),
    ),
  )
