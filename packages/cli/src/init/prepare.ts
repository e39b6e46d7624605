import { readJson, setJson } from './json.ts'

const PATH = ['scripts', 'prepare']

/**
 * A production install runs `prepare` without aftertaste. `cd .` succeeds in sh, cmd.exe and Yarn's shell alike: cmd.exe
 * has no `true`, and its `exit 0` would also end the script that follows.
 */
export const LINK = 'aftertaste link || cd .'

/** Ours comes first, so that the existing script keeps its exit code and means the same however it ends. */
export function addLinkToPrepare(json: string): string {
  const old = readJson(json, PATH)
  const script = typeof old === 'string' ? old : ''
  if (/\baftertaste link\b/.test(script)) return json
  return setJson(json, PATH, script.trim() ? `(${LINK}) && ${script}` : LINK)
}
