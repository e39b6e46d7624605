import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { AftertasteError, visible } from '@aftertaste/core/util'
import type { Terminal } from './types.ts'

type ProgramExit = ReturnType<Terminal['spawn']>

/**
 * A shell script that reads a process id. When its input ends, which also happens if the worker dies, it kills that
 * process and all its descendants.
 */
const GUARD = `
end() { kill -STOP "$1"; for each in $(pgrep -P "$1"); do end "$each"; done; kill -KILL "$1"; }
read -r pid || exit
read -r rest
end "$pid"`

/** The programs that one test has started. None outlives the test, or its worker. */
export class Programs {
  private readonly running = new Set<() => Promise<unknown>>()

  start(command: string, args: readonly string[], options: SpawnOptions): { child: ChildProcess; ended: ProgramExit } {
    const guard = startGuard()
    try {
      const child = spawn(command, args, options)
      if (child.pid) guard?.stdin?.write(`${child.pid}\n`)
      return { child, ended: this.follow(command, child, guard) }
    } catch (error) {
      guard?.stdin?.end()
      throw error
    }
  }

  async killAll(): Promise<void> {
    await Promise.allSettled([...this.running].map((kill) => kill()))
  }

  private follow(command: string, child: ChildProcess, guard: ChildProcess | undefined): ProgramExit {
    const guardEnded = guard && new Promise((resolve) => guard.on('close', resolve))
    const ended: ProgramExit = new Promise((resolve, reject) => {
      child.on('error', (error) => reject(cannotStart(command, error)))
      child.on('close', (code, signal) => resolve({ code, signal }))
    })
    let isKilled = false
    const kill = async (): Promise<unknown> => {
      isKilled = true
      guard?.stdin?.end()
      await guardEnded
      child.kill('SIGKILL')
      // A process that the program left behind may hold these pipes open.
      child.stdout?.destroy()
      child.stderr?.destroy()
      return ended
    }
    const dismissGuard = (): void => {
      if (!isKilled) guard?.kill('SIGKILL')
    }
    this.running.add(kill)
    child.on('exit', dismissGuard).on('error', dismissGuard)
    child.on('close', () => isKilled || this.running.delete(kill))
    return ended
  }
}

/**
 * The guard is detached, so that Ctrl-C does not reach it. Windows needs none: it ends a Node process's children when
 * that process ends.
 */
function startGuard(): ChildProcess | undefined {
  if (process.platform === 'win32') return undefined
  const guard = spawn('/bin/sh', ['-c', GUARD], { detached: true, stdio: ['pipe', 'ignore', 'ignore'] })
  guard.stdin?.on('error', () => {})
  return guard.on('error', () => {})
}

function cannotStart(command: string, { code, message }: NodeJS.ErrnoException): Error {
  const why =
    code === 'ENOENT'
      ? 'the program or its cwd does not exist. No shell is used, so give its arguments as an array'
      : visible(message)
  return new AftertasteError(`spawn cannot start "${visible(command)}": ${why}.`)
}
