// What the tests of `bisect` and `detect` share.

/** Facts on disk, which outlive a run until `RESET` has run. */
export const STATE = {
  'state.js': `
    import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
    export const set = (fact) => { mkdirSync('state', { recursive: true }); writeFileSync('state/' + fact, '') }
    export const clear = (fact) => rmSync('state/' + fact, { force: true })
    export const has = (fact) => existsSync('state/' + fact)`,
}

export const RESET = ['--reset', `node -e "require('fs').rmSync('state', { recursive: true, force: true })"`]

export const withState = (source: string): string => `import { clear, has, set } from './state.js'\n${source}`

/** Fails every second time, whatever is reset. */
export const FLAKY = `
  import { appendFileSync, readFileSync } from 'node:fs'
  it('wavers', () => {
    const log = process.env.TMPDIR + '/tries'
    appendFileSync(log, 'x')
    expect(readFileSync(log, 'utf8').length % 2).toBe(1)
  })`

/** A name that would do harm if a shell or a pattern took it for anything but text. */
export const AWKWARD = `it's "$(touch pwned)" \`x\` /a/ && \\ é`

export const SLOW = { deadline: 110_000 }
