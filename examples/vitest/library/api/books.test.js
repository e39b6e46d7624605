import { after } from 'aftertaste'
import { expect, it } from 'vitest'
import { titles } from '../../../library/api.cjs'

// Needs one test of the other file, and is not blocked if the rest of it fails.
after({ files: '../db/seed.test.js', pattern: 'books' }, () => {
  it('lists the titles', () => {
    expect(titles()).toEqual(['Emma', 'Ulysses'])
  })
})
