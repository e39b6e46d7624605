import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { attempt, onExit } from '@aftertaste/coordinator/util'
import { AftertasteError, visible } from '@aftertaste/core/util'
import { killTree } from '../kill-tree.ts'
import { lastLines } from './wording.ts'

const MOST_MINUTES = 10

/** Runs the command of `--reset`. Throws if it fails, or with the reason of `stop` once that is aborted. */
export async function runReset(command: string, stop?: AbortSignal): Promise<void> {
  stop?.throwIfAborted()
  // A pipe will not do, since a server that the command starts may keep it.
  const folder = mkdtempSync(join(tmpdir(), 'aftertaste-'))
  const logPath = join(folder, 'output.txt')
  const log = openSync(logPath, 'w')
  const child = spawn(command, {
    shell: true,
    stdio: ['ignore', log, log],
    detached: stop !== undefined && process.platform !== 'win32',
    windowsHide: true,
  })
  closeSync(log)
  const kill = (): void => void (child.pid !== undefined && (stop ? killTree(child.pid) : child.kill()))
  const release = onExit(kill)
  const deadline = AbortSignal.timeout(MOST_MINUTES * 60_000)
  const signals = stop ? [stop, deadline] : [deadline]
  for (const signal of signals) signal.addEventListener('abort', kill)
  try {
    const [code, signal] = await once(child, 'exit')
    stop?.throwIfAborted()
    if (code === 0) return
    const ending = signal ? `was killed by ${signal}` : `failed with exit code ${code}`
    const how = deadline.aborted ? `did not end within ${MOST_MINUTES} minutes` : ending
    throw new AftertasteError(
      [
        `The --reset command ${how}: ${visible(command)}`,
        ...lastLines(readFileSync(logPath, 'utf8')),
        'It must succeed whatever state the last run left, also when there is nothing to restore.',
      ].join('\n'),
    )
  } finally {
    release()
    for (const signal of signals) signal.removeEventListener('abort', kill)
    attempt(() => rmSync(folder, { recursive: true, force: true }))
  }
}
