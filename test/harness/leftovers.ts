import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

const POLL_MILLISECONDS = 50

/** The live processes of these process groups after up to `patience` milliseconds, and the sockets under `tmp`. */
export async function leftovers(tmp: string, groups: number[], patience: number): Promise<string[]> {
  const deadline = Date.now() + patience
  while (processesOf(groups).length > 0 && Date.now() < deadline) await sleep(POLL_MILLISECONDS)
  const sockets = readdirSync(tmp, { recursive: true, withFileTypes: true }).filter((entry) => entry.isSocket())
  return [...processesOf(groups), ...sockets.map(({ name }) => `socket ${name}`)]
}

/** Ends what is left of a group whose leader has gone, so that a failed test leaves no worker spinning. */
export function endGroup(group: number): void {
  try {
    if (processesOf([group]).length > 0) process.kill(-group, 'SIGKILL')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
  }
}

/** A zombie has ended, though in a container nothing may ever reap it. */
function processesOf(groups: number[]): string[] {
  return execFileSync('ps', ['-A', '-o', 'pgid=,stat=,pid=,comm='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([group, state]) => groups.includes(Number(group)) && !state?.startsWith('Z'))
    .map(([, , ...process]) => `process ${process.join(' ')}`)
}
