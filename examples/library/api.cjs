const { find, insert, keys } = require('./db.cjs')

const titles = () => keys('books').map((book) => find('books', book).title)

function join(member) {
  if (find('members', member)) return { status: 409 }
  insert('members', member, {})
  return { status: 201 }
}

function borrow(member, book) {
  if (!find('members', member) || !find('books', book)) return { status: 404 }
  if (find('loans', book)) return { status: 409 }
  insert('loans', book, { member })
  return { status: 201 }
}

module.exports = { borrow, join, titles }
