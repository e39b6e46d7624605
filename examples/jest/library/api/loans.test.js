const { after, sequentialGroup } = require('aftertaste')
const { borrow } = require('../../../library/api.cjs')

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
