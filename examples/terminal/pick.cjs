// A full-screen menu. It writes the chosen flavour to the file that it is given.
const { writeFileSync } = require('node:fs')
const { emitKeypressEvents } = require('node:readline')

const FLAVOURS = ['vanilla', 'lemon', 'mint']
const { stdin, stdout } = process
let chosen = 0

function draw() {
  const rows = FLAVOURS.map((flavour, index) => `${index === chosen ? '>' : ' '} ${flavour}`)
  stdout.write(`\x1b[H\x1b[2JPick a flavour with Up, Down and Enter\n\n${rows.join('\n')}`)
}

function leave(code) {
  stdout.write('\x1b[?25h\x1b[?1049l')
  process.exit(code)
}

emitKeypressEvents(stdin)
stdin.setRawMode(true).on('keypress', (_text, { name, ctrl }) => {
  if (ctrl && name === 'c') leave(130)
  if (name === 'return') {
    writeFileSync(process.argv[2], FLAVOURS[chosen])
    leave(0)
  }
  if (name === 'up') chosen = Math.max(chosen - 1, 0)
  if (name === 'down') chosen = Math.min(chosen + 1, FLAVOURS.length - 1)
  draw()
})
stdout.write('\x1b[?1049h\x1b[?25l')
draw()
