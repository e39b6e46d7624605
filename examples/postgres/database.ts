// A shared resource: the bank's database, which all files share, and a scratch database for each worker. Tests get the
// URLs, and the servers stay in this module.
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import pg from 'pg'
import { WORKERS } from './settings.cjs'

const stops: (() => Promise<unknown>)[] = []
let template: PGlite | undefined

export async function acquire(): Promise<{ bank: string; scratch: string[] }> {
  const { DATABASE_URL } = process.env
  const create = (name: string): Promise<string> => (DATABASE_URL ? createOn(DATABASE_URL, name) : startPGlite())
  const bank = await create('aftertaste_bank')
  const scratch: string[] = []
  for (let slot = 0; slot < WORKERS; slot++) scratch.push(await create(`aftertaste_scratch_${slot}`))
  return { bank, scratch }
}

export async function release(): Promise<void> {
  for (const stop of stops) await stop()
  await template?.close()
}

/** One PGlite holds one database. */
async function startPGlite(): Promise<string> {
  template ??= await PGlite.create()
  const db = (await template.clone()) as PGlite
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 })
  await server.start()
  stops.push(() => server.stop().finally(() => db.close()))
  return `postgres://postgres@${server.getServerConn()}/postgres`
}

async function createOn(server: string, name: string): Promise<string> {
  const run = async (sql: string): Promise<void> => {
    const client = new pg.Client(server)
    await client.connect()
    await client.query(sql).finally(() => client.end())
  }
  await run(`drop database if exists ${name}`)
  await run(`create database ${name}`)
  stops.push(() => run(`drop database ${name}`))
  return Object.assign(new URL(server), { pathname: name }).href
}
