import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CHECKOUT } from '../harness/hosts.ts'
import { cleanEnv, type HostName } from '../harness/index.ts'

export interface Outcome {
  status: number | null
  output: string
}

/** The pnpm that this project installs with. */
export const PNPM_PACKAGE = /pnpm@[\d.]+/.exec(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))?.[0]

/** A command line as a user types it. On Windows only a shell can start npm. */
export function sh(cwd: string, command: string, env: NodeJS.ProcessEnv = cleanEnv()): Outcome {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8', timeout: 400_000 })
  return { status, output: `${stdout}${stderr}` }
}

/** A step of the set-up. It gets the whole environment, which may say how to reach the registry. */
export function prepare(cwd: string, command: string, env: NodeJS.ProcessEnv = {}): string {
  const { status, output } = sh(cwd, command, { ...process.env, NODE_ENV: undefined, NODE_PATH: undefined, ...env })
  if (status !== 0) throw new Error(`${command} failed in ${cwd}:\n${output}`)
  return output
}

export function write(root: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
}

/** A repository that holds the working tree, committed or not, and nothing that was built or installed. */
export function copyCheckout(folder: string): void {
  const names = prepare(CHECKOUT, 'git ls-files -z --cached --others --exclude-standard').split('\0')
  for (const name of names.filter((each) => each !== '' && existsSync(join(CHECKOUT, each)))) {
    cpSync(join(CHECKOUT, name), join(folder, name))
  }
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false'
  prepare(folder, `git init --quiet && git add --all && git ${identity} commit --quiet --message copy`)
}

export function installedVersion(name: string): string {
  return JSON.parse(readFileSync(join(CHECKOUT, 'node_modules', name, 'package.json'), 'utf8')).version
}

const suite = (host: HostName): string => `
sequentialGroup('cart', () => {
  it('opens', () => console.log('${host} ran: opens'))
  it('pays', () => console.log('${host} ran: pays'))
})
it('searches', () => console.log('${host} ran: searches'))
`

/** What a user of each host writes. Nothing but the `.setup` configs brings the adapter in. */
export const PROJECT_FILES: Record<HostName, Record<string, string>> = {
  vitest: {
    'vitest.config.mjs': `export default { test: { include: ['*.spec.mjs'] } }`,
    'vitest.setup.mjs': `import { aftertaste } from 'aftertaste/vitest'
      export default { plugins: [aftertaste({ pattern: 'pays' })], test: { include: ['*.spec.mjs'] } }`,
    'cart.spec.mjs': `import { it } from 'vitest'\nimport { sequentialGroup } from 'aftertaste'${suite('vitest')}`,
  },
  jest: {
    'jest.config.js': `module.exports = { testRegex: 'test.js$' }`,
    'jest.setup.mjs': `import { withAftertaste } from 'aftertaste/jest'
      export default withAftertaste({ testRegex: 'test.js$' }, { pattern: 'pays' })`,
    'cart.test.js': `const { sequentialGroup } = require('aftertaste')${suite('jest')}`,
  },
}

/** The tests that ran. The host's name is a part of the line so that a code frame does not count. */
export function ran({ status, output }: Outcome): string[] | string {
  return status === 0 ? [...output.matchAll(/^\s*\w+ ran: (\w+)$/gm)].map((match) => String(match[1])) : output
}
