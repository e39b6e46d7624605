import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { cachePath } from '../history/store.ts'
import { attempt } from './files.ts'
import { digestOf } from './inputs.ts'

/** What earlier runs read, by path. Whatever is wrong with it, it reads as empty and nothing throws. */
export class Cache<Item> {
  private readonly path: string
  /** The bundle that holds the reader stands for our version. Node's decides which globals exist. */
  private readonly stamp = digestOf(process.version + attempt(() => readFileSync(fileURLToPath(import.meta.url))))
  private readonly items: Map<string, Item>
  private isChanged = false

  constructor(root: string, host: string) {
    const history = cachePath(root, host)
    this.path = join(dirname(history), basename(history).replace('history', 'sketches'))
    this.items = new Map(attempt(() => this.read()))
  }

  get(path: string): Item | undefined {
    return this.items.get(path)
  }

  set(path: string, item: Item): void {
    this.items.set(path, item)
    this.isChanged = true
  }

  /** Replaces the file in one step, so that no run reads half of it. */
  save(): void {
    if (!this.isChanged) return
    this.isChanged = false
    const draft = `${this.path}.${randomUUID()}.tmp`
    attempt(() => {
      const body = JSON.stringify([...this.items].filter(([path]) => existsSync(path)))
      mkdirSync(dirname(this.path), { recursive: true })
      writeFileSync(draft, `${this.sealOf(body)}\n${body}`)
      renameSync(draft, this.path)
    })
    attempt(() => rmSync(draft, { force: true }))
  }

  private read(): [string, Item][] {
    const [seal, body = ''] = readFileSync(this.path, 'utf8').split('\n', 2)
    return seal === this.sealOf(body) ? JSON.parse(body) : []
  }

  /** Damage that leaves the JSON valid could hide a test, so the whole text is checked. */
  private sealOf(body: string): string {
    return `${this.stamp} ${digestOf(body)}`
  }
}
