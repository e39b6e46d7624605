const { after, sequentialGroup } = require('aftertaste')
const { startShop } = require('../shop/server.cjs')

let shop
let token
let orderId

beforeAll(async () => {
  shop = await startShop()
})
afterAll(() => shop.close())

it('lists the products', async () => {
  const { body } = await shop.request('GET', '/products')
  expect(body).toEqual({ tea: 4, jam: 6 })
})

// A chain: each step needs the one before. If one fails, the rest are blocked instead of failing too.
sequentialGroup('purchase', () => {
  it('signs up', async () => {
    const { status, body } = await shop.request('POST', '/accounts', { body: { email: 'ada@example.com' } })
    expect(status).toBe(201)
    token = body.token
  })

  it('places an order', async () => {
    const { body } = await shop.request('POST', '/orders', { token, body: { product: 'tea', quantity: 3 } })
    expect(body).toMatchObject({ total: 12, state: 'paid' })
    orderId = body.id
  })

  it('refunds the order', async () => {
    await shop.request('POST', '/refunds', { token, body: { orderId } })
    const { body } = await shop.request('GET', '/account', { token })
    expect(body).toMatchObject({ credit: 20, orders: [{ state: 'refunded' }] })
  })

  it('refuses a second refund', async () => {
    const { status } = await shop.request('POST', '/refunds', { token, body: { orderId } })
    expect(status).toBe(409)
  })
})

// Needs one step of the chain, and is not blocked if a later step fails.
after('signs up', () => {
  it('refuses an email that is taken', async () => {
    const { status } = await shop.request('POST', '/accounts', { body: { email: 'ada@example.com' } })
    expect(status).toBe(409)
  })
})

// A clean-up: any run that signs up ends with it, after the tests that use the account, whether they passed or not.
after('CleanUp', 'signs up', () => {
  it('closes the account', async () => {
    await shop.request('DELETE', '/account', { token })
    const { status } = await shop.request('GET', '/account', { token })
    expect(status).toBe(401)
  })
})
