import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished, TestRunner } from 'vitest'
import { cleanEnv } from './process.ts'

export interface PaneOptions {
  cwd: string
  /** Default: 80. */
  columns?: number
  /** Default: 24. */
  rows?: number
  /** Added to a clean environment, which has `NO_COLOR`. `undefined` takes a variable out. */
  env?: Record<string, string | undefined>
}

export interface CaptureOptions {
  /** Include what has scrolled off the top. */
  history?: boolean
  /** Keep the escape codes for colours. */
  colours?: boolean
}

const POLL_MILLISECONDS = 25
const PATIENCE_MILLISECONDS = 60_000

/** The shell outlives the command, also on Ctrl-C, so that the last screen can be read. Its `$0` is a file. */
const KEEP_OPEN = 'trap : INT; "$@"; echo $? > "$0"; exec cat > /dev/null'

/** Runs a command in a terminal until the calling test ends. Without tmux it skips that test, or in CI fails it. */
export function startPane(command: string[], options: PaneOptions): Pane {
  if (spawnSync('tmux', ['-V']).status !== 0) {
    const reason = 'This test needs tmux, which is not installed.'
    if (!process.env.CI) TestRunner.getCurrentTest()?.context.skip(reason)
    throw new Error(reason)
  }
  const pane = new Pane(command, options)
  onTestFinished(() => pane.kill())
  return pane
}

/** The one pane of a tmux server of its own. */
export class Pane {
  // The path of a socket must be short, so it is not in the scratch folder.
  readonly #folder = mkdtempSync(join(tmpdir(), 'tmux-'))
  readonly #env: NodeJS.ProcessEnv

  constructor(command: string[], { cwd, columns = 80, rows = 24, env }: PaneOptions) {
    this.#env = { ...cleanEnv(), ...env }
    const shell = ['sh', '-c', KEEP_OPEN, join(this.#folder, 'exit'), ...command].map(literal)
    const size = ['-x', String(columns), '-y', String(rows)]
    this.#tmux('set', '-g', 'status', 'off', ';', 'new-session', '-d', ...size, '-c', cwd, ...shell)
  }

  /** Presses keys, by tmux's names: `Enter`, `Down`, `C-c`, `q`. */
  press(...keys: string[]): void {
    this.#tmux('send-keys', '--', ...keys.map(literal))
  }

  type(text: string): void {
    this.#tmux('send-keys', '-l', '--', literal(text))
  }

  paste(text: string): void {
    this.#tmux('set-buffer', '--', literal(text), ';', 'paste-buffer', '-p')
  }

  resize(columns: number, rows: number): void {
    this.#tmux('resize-window', '-x', String(columns), '-y', String(rows))
  }

  capture({ history, colours }: CaptureOptions = {}): string {
    return this.#tmux('capture-pane', '-p', ...(history ? ['-S', '-'] : []), ...(colours ? ['-e'] : [])).trimEnd()
  }

  /** Resolves with the first screen that holds the text, or matches. */
  async waitFor(wanted: string | RegExp | ((screen: string) => boolean), options?: CaptureOptions): Promise<string> {
    const matches = (screen: string): boolean =>
      typeof wanted === 'function'
        ? wanted(screen)
        : typeof wanted === 'string'
          ? screen.includes(wanted)
          : wanted.test(screen)
    let screen = ''
    await this.#until(`the screen to show ${wanted}`, () => {
      screen = this.capture(options)
      return matches(screen)
    })
    return screen
  }

  /** Resolves with the command's exit code. */
  async exited(): Promise<number> {
    const path = join(this.#folder, 'exit')
    const read = (): string => (existsSync(path) ? readFileSync(path, 'utf8') : '')
    await this.#until('the command to end', () => read() !== '')
    return Number(read())
  }

  /** One of tmux's formats, such as `cursor_flag` or `alternate_on`. */
  variable(name: string): string {
    return this.#tmux('display-message', '-p', `#{${name}}`).trim()
  }

  /** Hangs up on the command. */
  kill(): void {
    if (!existsSync(this.#folder)) return
    spawnSync('tmux', ['-S', join(this.#folder, 'socket'), 'kill-server'])
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 })
  }

  async #until(what: string, isMet: () => boolean): Promise<void> {
    const deadline = Date.now() + PATIENCE_MILLISECONDS
    while (!isMet()) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}:\n${this.capture({ history: true })}`)
      await sleep(POLL_MILLISECONDS)
    }
  }

  #tmux(...args: string[]): string {
    const server = ['-u', '-f', devNull, '-S', join(this.#folder, 'socket')]
    return execFileSync('tmux', [...server, ...args], { env: this.#env, encoding: 'utf8' })
  }
}

/** tmux takes a `;` at the end of an argument for the end of a command. */
function literal(argument: string): string {
  return argument.replace(/;$/, '\\;')
}
