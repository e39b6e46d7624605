// The process that holds a run's shared resources. It outlives a host that exits at once, as Jest does under --bail and
// both do on Ctrl-C, and releases them as soon as the host is gone.
import { rmSync } from 'node:fs'
import { serialize } from 'node:v8'
import { RESOURCE_TIMEOUT } from '@aftertaste/core/options'
import { createJiti } from 'jiti'
import type { Order, Reply } from './messages.ts'

interface Definition {
  acquire(): unknown
  release(value: unknown): unknown
}

const [marker = ''] = process.argv.slice(2)
const held: { name: string; release(): unknown }[] = []
const acquiring: Promise<void>[] = []
const strays: string[] = []
let releasing: Promise<string[]> | undefined

process.on('message', (order: Order) => {
  if (order.type === 'acquire') acquiring.push(acquire(order.name, order.path))
  else void releaseAll().then((errors) => reply({ type: 'released', errors }))
})
for (const event of ['disconnect', 'SIGTERM', 'SIGINT', 'SIGHUP']) process.on(event, () => void leave())
// Dying of an error in one resource would leave all of them unreleased.
process.on('uncaughtException', (error) => strays.push(`A shared resource threw while it was held: ${textOf(error)}`))
process.stdout.on('error', () => {})
process.stderr.on('error', () => {})

async function acquire(name: string, path: string): Promise<void> {
  try {
    const definition = await load(path)
    const arriving = (async () => definition.acquire())().then((value) => {
      held.push({ name, release: () => definition.release(value) })
      return value
    })
    reply({ type: 'acquired', name, data: clone(await limited(arriving)) })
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
  releasing ??= Promise.all(acquiring).then(async () => {
    for (const { name, release } of held.toReversed()) {
      await limited((async () => release())()).catch((error) =>
        strays.push(`Cannot release the resource "${name}": ${textOf(error)}`),
      )
    }
    return strays
  })
  return releasing
}

async function leave(): Promise<void> {
  const wasAsked = releasing !== undefined
  const errors = await releaseAll()
  for (const error of wasAsked ? [] : errors) console.error(error)
  rmSync(marker, { recursive: true, force: true })
  process.exit()
}

function limited<Result>(work: Promise<Result>): Promise<Result> {
  const late = new Promise<never>((_, reject) =>
    setTimeout(reject, RESOURCE_TIMEOUT, `it took more than ${RESOURCE_TIMEOUT} ms.`),
  )
  return Promise.race([work, late])
}

function reply(message: Reply): void {
  if (process.connected) process.send?.(message, undefined, undefined, () => {})
}

/** Without the frames of this file and of Node. */
function textOf(error: unknown): string {
  const lines = String((error as Error | undefined)?.stack ?? error).split('\n')
  return lines.filter((line) => !/^\s+at .*(?:resource-keeper\.js|\(?node:|[\\/]jiti[\\/])/.test(line)).join('\n')
}
