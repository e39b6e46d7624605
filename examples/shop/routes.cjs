const { randomUUID } = require('node:crypto')

const PRICES = new Map([
  ['tea', 4],
  ['jam', 6],
])
const WELCOME_CREDIT = 20

const answer = (status, body) => ({ status, body })
const refuse = (status, error) => answer(status, { error })

/** The routes of a shop with no customers yet. Each takes `{ token, body }` and returns `{ status, body }`. */
function createRoutes() {
  const accounts = new Map()

  const signedIn = (route) => (request) => {
    const account = accounts.get(request.token)
    return account ? route(account, request) : refuse(401, 'Sign up first')
  }

  return {
    'GET /products': () => answer(200, Object.fromEntries(PRICES)),

    'POST /accounts': ({ body: { email } }) => {
      if ([...accounts.values()].some((account) => account.email === email)) return refuse(409, 'That email is taken')
      const token = randomUUID()
      accounts.set(token, { email, credit: WELCOME_CREDIT, orders: [] })
      return answer(201, { token })
    },

    'GET /account': signedIn((account) => answer(200, account)),

    'DELETE /account': signedIn((_, { token }) => answer(200, { deleted: accounts.delete(token) })),

    'POST /orders': signedIn((account, { body: { product, quantity } }) => {
      if (!PRICES.has(product)) return refuse(404, 'No such product')
      const total = PRICES.get(product) * quantity
      if (total > account.credit) return refuse(402, 'Not enough credit')
      const order = { id: randomUUID(), product, total, state: 'paid' }
      account.credit -= total
      account.orders.push(order)
      return answer(201, order)
    }),

    'POST /refunds': signedIn((account, { body: { orderId } }) => {
      const order = account.orders.find(({ id }) => id === orderId)
      if (!order) return refuse(404, 'No such order')
      if (order.state === 'refunded') return refuse(409, 'Already refunded')
      order.state = 'refunded'
      account.credit += order.total
      return answer(201, order)
    }),
  }
}

module.exports = { createRoutes }
