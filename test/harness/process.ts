import { spawn } from 'node:child_process'

export interface ProcessOptions {
  cwd: string
  /** Added to a clean environment. */
  env?: Record<string, string> | undefined
  /** Milliseconds after which the process and its children are killed, and the test fails. */
  deadline?: number | undefined
}

export interface Exit {
  exitCode: number | null
  signal: NodeJS.Signals | null
  stdout: string
  stderr: string
  /** Both streams, in the order in which they arrived. */
  output: string
}

export interface Process {
  pid: number
  /** What it has printed so far. */
  output(): string
  /** Signals the process alone, or its whole group as a terminal does on Ctrl-C. */
  kill(signal: NodeJS.Signals, whom?: 'process' | 'group'): void
  done: Promise<Exit>
}

const DEADLINE_MILLISECONDS = 100_000

/** Hosts change their reporter, snapshots and `.only` by what they find in the environment, so little is passed on. */
const INHERITED = ['PATH', 'HOME', 'LANG', 'TMPDIR', 'SystemRoot', 'ComSpec', 'PATHEXT', 'TEMP', 'TMP', 'USERPROFILE']

export function cleanEnv(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  return { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), NO_COLOR: '1', ...extra }
}

export function startProcess(command: string, args: string[], options: ProcessOptions): Process {
  const { cwd, env, deadline = DEADLINE_MILLISECONDS } = options
  // A group of its own lets the deadline end the host's workers too.
  const child = spawn(command, args, { cwd, env: cleanEnv(env), detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const printed = { stdout: '', stderr: '', output: '' }
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      printed[stream] += text
      printed.output += text
    })
  }

  let isOver = false
  const kill: Process['kill'] = (signal, whom = 'process') => {
    if (isOver || child.pid === undefined) return
    try {
      process.kill(whom === 'group' ? -child.pid : child.pid, signal)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
    }
  }

  const done = new Promise<Exit>((resolve, reject) => {
    const timer = setTimeout(() => {
      kill('SIGKILL', 'group')
      reject(new Error(`Killed after ${deadline} ms: ${[command, ...args].join(' ')}\n${printed.output}`))
    }, deadline)
    child.on('error', reject).on('close', (exitCode, signal) => {
      isOver = true
      clearTimeout(timer)
      resolve({ exitCode, signal, ...printed })
    })
  })
  return { pid: child.pid ?? Number.NaN, output: () => printed.output, kill, done }
}
