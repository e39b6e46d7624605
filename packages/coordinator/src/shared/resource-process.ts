// The resource process, which holds a run's shared resources. It outlives a host that exits at once, as Jest does under
// --bail and both hosts do on Ctrl-C, and releases the resources as soon as the host is gone.

import { rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { serialize } from 'node:v8'
import { withDeadline } from '@aftertaste/core/util'
import { createJiti } from 'jiti'
import { ACQUIRE_GRACE, HURRIED_RELEASE, type Order, type Reply } from './resource-messages.ts'

interface Definition {
  acquire(): unknown
  release(value: unknown): unknown
}

const [marker = '', deadline = ''] = process.argv.slice(2)
const held: { name: string; release(): unknown }[] = []
const acquiring: Promise<void>[] = []
const strays: string[] = []
let releasing: Promise<string[]> | undefined
/** How many calls of the user's code have not settled. */
let unsettled = 0
let hasFailed = false

const leaving = firstOf(['disconnect', 'SIGTERM', 'SIGINT', 'SIGHUP'])
/** SIGTERM is not among these, since it comes from a host that exits normally and has time to wait. */
const hurrying = firstOf(['disconnect', 'SIGINT', 'SIGHUP'])

process.on('message', (order: Order) => {
  if (order.type === 'acquire') acquiring.push(acquire(order.name, order.path))
  else void releaseAll().then((errors) => reply({ type: 'released', errors }))
})
void leaving.then(leave)
// A `release` may exit the process. The marker is removed even then, as the host may be gone or be waiting for that.
process.on('exit', () => releasing && rmSync(marker, { recursive: true, force: true }))
// Dying of an error in one resource would leave all of them unreleased.
process.on('uncaughtException', (error) => strays.push(`A shared resource threw while it was held: ${textOf(error)}`))
process.stdout.on('error', () => {})
process.stderr.on('error', () => {})

async function acquire(name: string, path: string): Promise<void> {
  try {
    const definition = await limited(load(path), 'loading its module')
    const arriving = (async () => definition.acquire())().then((value) => {
      held.push({ name, release: () => definition.release(value) })
      return value
    })
    reply({ type: 'acquired', name, data: clone(await limited(arriving, 'it')) })
  } catch (error) {
    reply({ type: 'failed', name, error: `Cannot acquire the resource "${name}": ${textOf(error)}` })
  }
}

async function load(path: string): Promise<Definition> {
  const jiti = createJiti(path, { tsconfigPaths: true })
  if (!jiti.esmResolve(path, { try: true }))
    throw `there is no module ${path}. The paths in the config's resources start from the root.`
  const module = await jiti.import<Partial<Definition> & { default?: Definition }>(path)
  const definition = module.acquire ? module : module.default
  if (typeof definition?.acquire === 'function' && typeof definition.release === 'function')
    return definition as Definition
  throw `${path} must export the functions acquire and release.`
}

function clone(value: unknown): string {
  try {
    return serialize(value).toString('base64')
  } catch (error) {
    throw `its value cannot be cloned (${(error as Error).message.slice(0, 200)}). Return plain data, such as a URL, and keep the rest in the module.`
  }
}

function releaseAll(): Promise<string[]> {
  releasing ??= Promise.race([Promise.all(acquiring), leaving.then(() => sleep(ACQUIRE_GRACE))]).then(async () => {
    for (let last = held.pop(); last; last = held.pop()) {
      const { name, release } = last
      const released = limited((async () => release())(), 'it')
      await Promise.race([released, hurrying.then(() => limitTo(HURRIED_RELEASE, released, 'it'))]).catch((error) =>
        strays.push(`Cannot release the resource "${name}": ${textOf(error)}`),
      )
    }
    return strays
  })
  return releasing
}

async function leave(): Promise<void> {
  const told = releasing && strays.length
  const errors = await releaseAll()
  for (const error of errors.slice(told)) console.error(error)
  rmSync(marker, { recursive: true, force: true })
  if ((unsettled === 0 && !hasFailed) || process.platform === 'win32') process.exit()
  // Code that is stuck, or has thrown, cannot end the processes that it started. They are in this process's group.
  process.kill(-process.pid, 'SIGKILL')
}

function firstOf(events: readonly string[]): Promise<void> {
  return new Promise((resolve) => {
    for (const event of events) process.on(event, () => resolve())
  })
}

function limited<Result>(work: Promise<Result>, what: string): Promise<Result> {
  unsettled++
  work.catch(() => {
    hasFailed = true
  })
  return limitTo(
    Number(deadline),
    work.finally(() => unsettled--),
    what,
  )
}

function limitTo<Result>(milliseconds: number, work: Promise<Result>, what: string): Promise<Result> {
  return withDeadline(work, milliseconds, () => Promise.reject(`${what} took more than ${milliseconds} ms.`))
}

function reply(message: Reply): void {
  if (process.connected) process.send?.(message, undefined, undefined, () => {})
}

/** The error's stack, without the frames of this file, of Node and of jiti. */
function textOf(error: unknown): string {
  const lines = String((error as Error | undefined)?.stack ?? error).split('\n')
  return lines.filter((line) => !/^\s+at .*(?:resource-keeper\.js|\(?node:|[\\/]jiti[\\/])/.test(line)).join('\n')
}
