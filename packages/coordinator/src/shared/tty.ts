import { spawnSync } from 'node:child_process'
import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs'

const IS_WINDOWS = process.platform === 'win32'
export const SHOW_CURSOR = '\x1b[?25h'
/** Enters the alternate screen first, because leaving a screen that was never entered moves the cursor. */
const LEAVE_ALTERNATE_SCREEN = '\x1b[?1049h\x1b[?1049l'
/** Colours, wrapping, the scrolling region, cursor keys, the keypad, and reports of the mouse, focus and pastes. */
const RESET_MODES = '\x1b[m\x1b[?7h\x1b7\x1b[r\x1b8\x1b[?1l\x1b>\x1b[?1000;1002;1003;1004;1006;2004l'

/** Whether a worker can open the terminal by name. A process in a session of its own cannot. */
export function isReachable(): boolean {
  return IS_WINDOWS || withDevice(() => true) === true
}

/**
 * Saves the terminal's modes. Returns a function that restores them, and discards input that was typed and not read.
 */
export function saveModes(): () => void {
  const modes = stty('-g')
  return () => {
    if (!modes) return
    // A line that is not finished can be read only in this mode.
    stty('-icanon', 'min', '0', 'time', '0')
    withDevice((fd) => {
      const buffer = Buffer.alloc(4096)
      while (readSync(fd, buffer) > 0);
    })
    stty(modes)
  }
}

/** Resets the modes that a program may have left on, and ends an unfinished line so that no redraw erases it. */
export function resetScreen(): void {
  // A row of spaces wraps only if the cursor is past the first column.
  const freshLine = `${' '.repeat(process.stdout.columns || 0)}\r\x1b[K`
  writeNow(`${LEAVE_ALTERNATE_SCREEN}${RESET_MODES}${SHOW_CURSOR}${freshLine}`)
}

/** Bypasses the reporters, which buffer what is written to stdout. */
export function writeNow(text: string): void {
  try {
    writeSync(process.stdout.fd, text)
  } catch {
    // The terminal has hung up.
  }
}

function withDevice<Result>(use: (fd: number) => Result): Result | undefined {
  let fd: number | undefined
  try {
    fd = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK)
    return use(fd)
  } catch {
    return undefined
  } finally {
    if (fd !== undefined) closeSync(fd)
  }
}

function stty(...args: string[]): string | undefined {
  if (IS_WINDOWS) return undefined
  return spawnSync('stty', args, { stdio: ['inherit', 'pipe', 'ignore'], encoding: 'utf8' }).stdout?.trim()
}
