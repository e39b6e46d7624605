const { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const { join, resolve } = require('node:path')

// A table is a folder and a row is a file, so every worker sees the same data, as with a database server.
const DATA = resolve('.data')
const TABLES = ['books', 'members', 'loans']

const drop = () => rmSync(DATA, { recursive: true, force: true })

const tables = () => (existsSync(DATA) ? readdirSync(DATA).sort() : [])

function migrate() {
  drop()
  for (const table of TABLES) mkdirSync(join(DATA, table), { recursive: true })
}

const keys = (table) => readdirSync(join(DATA, table)).sort()

const find = (table, key) => (keys(table).includes(key) ? JSON.parse(readFileSync(join(DATA, table, key))) : undefined)

const insert = (table, key, row) => writeFileSync(join(DATA, table, key), JSON.stringify(row), { flag: 'wx' })

module.exports = { drop, find, insert, keys, migrate, tables }
