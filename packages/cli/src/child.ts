import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onExit, onSignal } from '@aftertaste/coordinator/util'

// Both go through files, since a config may print, and a host may exit before a pipe has taken all that it wrote.
const REQUEST = 'request.json'
const ANSWER = 'answer.json'

export interface ChildReport<Answer> {
  /** The exit code, or the signal. */
  readonly ending: number | string
  readonly answer: Answer | undefined
  /** Empty unless the child was quiet. */
  readonly stderr: string
}

/**
 * Starts this command again with `command` as its first argument, to answer one request. What the child prints goes to our
 * stderr. A child that `isQuiet` shows nothing, and opens no debugger.
 */
export async function askChild<Answer>(
  command: string,
  request: object,
  { isQuiet = false } = {},
): Promise<ChildReport<Answer>> {
  const folder = mkdtempSync(join(tmpdir(), 'aftertaste-'))
  const [answerPath, logPath] = [join(folder, ANSWER), join(folder, 'stderr.txt')]
  writeFileSync(join(folder, REQUEST), JSON.stringify(request))
  const log = isQuiet ? openSync(logPath, 'w') : undefined
  const nodeArgs = process.execArgv.filter((arg) => !(isQuiet && arg.startsWith('--inspect')))
  const child = spawn(process.execPath, [...nodeArgs, join(import.meta.dirname, 'cli.js'), command, folder], {
    stdio: log === undefined ? ['ignore', 2, 2] : ['ignore', 'ignore', log],
    windowsHide: isQuiet,
  })
  if (log !== undefined) closeSync(log)
  const cleanUp = (): void => {
    child.kill()
    rmSync(folder, { recursive: true, force: true })
  }
  const stops = [onExit(cleanUp), onSignal(cleanUp)]
  try {
    const [code, signal] = await once(child, 'exit')
    return {
      ending: code ?? signal,
      answer: existsSync(answerPath) ? JSON.parse(readFileSync(answerPath, 'utf8')) : undefined,
      stderr: isQuiet ? readFileSync(logPath, 'utf8') : '',
    }
  } finally {
    for (const stop of stops) stop()
    cleanUp()
  }
}

/** The child's side. `folder` is its second argument. */
export function takeRequest<Request, Answer>(folder: string): { request: Request; answer(answer: Answer): void } {
  return {
    request: JSON.parse(readFileSync(join(folder, REQUEST), 'utf8')),
    answer: (answer) => writeFileSync(join(folder, ANSWER), JSON.stringify(answer)),
  }
}
