const { mkdtempSync, readFileSync, rmSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { createInterface } = require('node:readline/promises')
const { withTerminal } = require('aftertaste')

const TIME_TO_ANSWER = 120_000

withTerminal({ required: true }, (terminal) => {
  let folder
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'pick-'))
  })
  afterEach(() => rmSync(folder, { recursive: true }))

  it(
    'saves the flavour that you pick',
    async () => {
      const { input, output, spawn } = terminal()
      const file = join(folder, 'flavour')
      const { code } = await spawn(process.execPath, [join(__dirname, 'pick.cjs'), file])
      expect(code).toBe(0)

      const prompt = createInterface({ input, output })
      const answer = await prompt.question('Which flavour did you pick? ')
      prompt.close()
      expect(readFileSync(file, 'utf8')).toBe(answer)
    },
    TIME_TO_ANSWER,
  )
})
