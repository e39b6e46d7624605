// A shared resource: one PostgreSQL for all files and workers. Tests get its URL, and the server stays in this module.
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'

let stop: (() => Promise<void>) | undefined

export async function acquire(): Promise<string> {
  if (process.env.DATABASE_URL) return process.env.DATABASE_URL
  const db = await PGlite.create()
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 })
  await server.start()
  stop = () => server.stop().finally(() => db.close())
  return `postgres://postgres@${server.getServerConn()}/postgres`
}

export async function release(): Promise<void> {
  await stop?.()
}
