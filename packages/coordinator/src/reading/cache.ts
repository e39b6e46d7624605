import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { cachePath } from '../cache-path.ts'
import { attempt, replaceFile } from '../disk.ts'
import { digestOf } from './inputs.ts'

/** What earlier runs read, by path. Whatever is wrong with it, it reads as empty and nothing throws. */
export class Cache<Item> {
  private readonly path: string
  /** The bundle that holds the reader stands for our version. Node's decides which globals exist. */
  private readonly stamp = digestOf(process.version + attempt(() => readFileSync(fileURLToPath(import.meta.url))))
  private readonly items: Map<string, Item>
  private isChanged = false

  constructor(root: string, host: string) {
    this.path = cachePath(root, host, 'sketches')
    this.items = new Map(attempt(() => this.read()))
  }

  get(path: string): Item | undefined {
    return this.items.get(path)
  }

  set(path: string, item: Item): void {
    this.items.set(path, item)
    this.isChanged = true
  }

  save(): void {
    if (!this.isChanged) return
    this.isChanged = false
    const body = attempt(() => JSON.stringify([...this.items].filter(([path]) => existsSync(path))))
    if (body) replaceFile(this.path, `${this.sealOf(body)}\n${body}`)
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
