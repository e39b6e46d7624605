import { readJson, setJson } from './json.ts'

const PATH = ['scripts', 'prepare']

/**
 * A production install runs `prepare` without aftertaste, and Node is asked first so that the shell prints no error. `cd .`
 * succeeds in sh, cmd.exe and Yarn's shell alike: cmd.exe has no `true`, and its `exit 0` would also end the script that
 * follows.
 */
export const LINK = `node -e "try{require.resolve('aftertaste')}catch{process.exit(1)}" && aftertaste link || cd .`

/** The form without that question, where it starts a script. */
const UNGUARDED = /^(\(?)aftertaste link \|\| cd \./

/** Ours comes first, so that the existing script keeps its exit code and means the same however it ends. */
export function addLinkToPrepare(json: string): string {
  const old = readJson(json, PATH)
  const script = typeof old === 'string' ? old : ''
  if (UNGUARDED.test(script)) return setJson(json, PATH, script.replace(UNGUARDED, `$1${LINK}`))
  if (/\baftertaste link\b/.test(script)) return json
  return setJson(json, PATH, script.trim() ? `(${LINK}) && ${script}` : LINK)
}
