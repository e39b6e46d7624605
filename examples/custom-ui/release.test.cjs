const { setTimeout: sleep } = require('node:timers/promises')
const { reportProgress, sequentialGroup } = require('aftertaste')

const PARTS = ['app.js', 'app.css']
const uploaded = []

sequentialGroup('release', () => {
  it('uploads', async () => {
    for (const part of PARTS) {
      await sleep(100)
      uploaded.push(part)
      reportProgress(part, uploaded.length / PARTS.length)
    }
    expect(uploaded).toHaveLength(PARTS.length)
  })

  it('verifies', () => expect(uploaded).toEqual(process.env.LOSE_A_PART ? [...PARTS, 'logo.svg'] : PARTS))

  it('announces', () => expect(uploaded).toContain('app.js'))
})
