// The application that the manual's samples test. Its state is in files, so that order is proved across workers too.
const { existsSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')

const mark = (name) => join(process.env.SCENARIO_LOGS, `app-${name}`)

function does(name, { after = [], before = [] } = {}) {
  if (process.env.APP_BREAKS === name) throw new Error(`${name} is down`)
  for (const other of after) if (!existsSync(mark(other))) throw new Error(`${name} came without ${other}`)
  for (const other of before) if (existsSync(mark(other))) throw new Error(`${name} came after ${other}`)
  writeFileSync(mark(name), '')
}

exports.shop = {
  signUp: () => does('sign-up', { before: ['delete'] }),
  order: () => does('order', { after: ['sign-up'], before: ['delete'] }),
  refund: () => does('refund', { after: ['order'], before: ['delete'] }),
  deleteUser: () => does('delete'),
}

exports.cart = {
  open: () => does('open', { before: ['empty'] }),
  add: (item) => does(item, { after: ['open'] }),
  pay: () => does('pay', { after: ['book', 'pen'], before: ['empty'] }),
  receipt: () => does('receipt', { after: ['pay'] }),
  empty: () => does('empty'),
}

exports.database = {
  migrate: () => does('migrate', { before: ['drop'] }),
  query: () => does('query', { after: ['migrate'], before: ['drop'] }),
  drop: () => does('drop'),
}

exports.bank = {
  open: () => ({ id: 7, balance: 0 }),
  deposit: ({ id }) => does(`deposit-${id.toFixed()}`),
}

exports.settings = { currency: 'EUR', tryOut: (currency) => does(currency) }

let servers = 0

exports.startServer = async () => {
  const url = `server-${process.pid}-${servers++}`
  does(url)
  return { url, ping: () => exports.connect(url).truncate(), close: () => does(`${url}-closed`) }
}

exports.connect = (url) => ({ truncate: () => does('request', { after: [url], before: [`${url}-closed`] }) })

exports.openPage = ({ headless, slowMo }) => {
  if (typeof headless !== 'boolean' || typeof slowMo !== 'number') throw new Error('An option has the wrong type')
}
