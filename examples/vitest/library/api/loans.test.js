import { after, sequentialGroup } from 'aftertaste'
import { expect, it } from 'vitest'
import { borrow } from '../../../library/api.cjs'

after({ files: '../db/seed.test.js' }, () => {
  sequentialGroup('loans', () => {
    it('lends a book', () => {
      expect(borrow('ada', 'emma').status).toBe(201)
    })

    it('refuses a book that is out', () => {
      expect(borrow('ada', 'emma').status).toBe(409)
    })
  })
})
