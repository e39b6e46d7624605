const { once } = require('node:events')
const { createServer } = require('node:http')
const { json } = require('node:stream/consumers')
const { createRoutes } = require('./routes.cjs')

/** Starts a shop on a free loopback port, and returns a client for it. */
async function startShop() {
  const routes = createRoutes()
  const server = createServer(async (request, response) => {
    const route = routes[`${request.method} ${request.url}`] ?? (() => ({ status: 404, body: { error: 'No route' } }))
    const token = request.headers.authorization?.replace('Bearer ', '')
    const { status, body } = route({ token, body: await json(request).catch(() => ({})) })
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    async request(method, path, { token, body } = {}) {
      const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
        method,
        headers: token ? { authorization: `Bearer ${token}` } : {},
        body: JSON.stringify(body),
      })
      return { status: response.status, body: await response.json() }
    },
    close: () => once(server.close(), 'close'),
  }
}

module.exports = { startShop }
