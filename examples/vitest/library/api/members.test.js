import { after } from 'aftertaste'
import { expect, it } from 'vitest'
import { join } from '../../../library/api.cjs'

after({ files: '../db/seed.test.js', pattern: 'members' }, () => {
  it('admits a new member', () => {
    expect(join('grace').status).toBe(201)
  })

  it('refuses a name that is taken', () => {
    expect(join('ada').status).toBe(409)
  })
})
