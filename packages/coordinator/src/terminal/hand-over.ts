import { spawnSync } from 'node:child_process'

/** Stops this process from reading and writing the terminal. The result restores the terminal, and lets it go on. */
export function handOver(): () => void {
  const { stdin, stdout, stderr } = process
  const { isRaw, readableFlowing } = stdin
  if (readableFlowing) stdin.pause()
  if (isRaw) stdin.setRawMode(false)
  const modes = stty('-g')
  stdout.cork()
  stderr.cork()
  return () => {
    if (modes) stty(modes)
    if (isRaw) stdin.setRawMode(true)
    if (readableFlowing) stdin.resume()
    stdout.uncork()
    stderr.uncork()
  }
}

function stty(argument: string): string | undefined {
  if (process.platform === 'win32') return undefined
  return spawnSync('stty', [argument], { stdio: ['inherit', 'pipe', 'ignore'], encoding: 'utf8' }).stdout?.trim()
}
