import { after } from 'aftertaste'
import { expect, it } from 'vitest'
import { insert, keys } from '../../../library/db.cjs'

after({ files: './migrate.test.js' }, () => {
  it('seeds the books', () => {
    insert('books', 'emma', { title: 'Emma' })
    insert('books', 'ulysses', { title: 'Ulysses' })
    expect(keys('books')).toHaveLength(2)
  })

  it('seeds the members', () => {
    insert('members', 'ada', {})
    expect(keys('members')).toEqual(['ada'])
  })
})
