// A database of JSON files, which every test file shares.
const { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')

const FOLDER = join(__dirname, '.data')
const pathOf = (table) => join(FOLDER, `${table}.json`)

exports.read = (table) => (existsSync(pathOf(table)) ? JSON.parse(readFileSync(pathOf(table), 'utf8')) : [])

exports.write = (table, rows) => {
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(pathOf(table), JSON.stringify(rows))
}

// `node store.cjs` empties it.
if (require.main === module) rmSync(FOLDER, { recursive: true, force: true })
