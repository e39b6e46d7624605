import { hash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { remember } from '@aftertaste/core/util'
import { type Reading, SourceFile, sketchOf } from '@aftertaste/reader'
import type { HostName } from '../host.ts'
import { attempt, readText, replaceFile } from '../util/disk.ts'
import { cachePath } from './path.ts'

type Stored = Map<string, readonly [digest: string, reading: Reading]>

/**
 * Sketches each test file from its own text, and keeps the sketches for later runs, since parsing a suite takes longer
 * than running one test. If the cache is damaged, it reads as empty and nothing throws.
 */
export class SketchCache {
  private readonly root: string
  private readonly host: HostName
  private readonly current = new Map<string, Reading>()
  private stored: Stored | undefined
  private isChanged = false

  constructor(root: string, host: HostName) {
    this.root = root
    this.host = host
  }

  /** `path` is absolute. */
  read(path: string): Reading {
    return remember(this.current, path, () => {
      this.stored ??= new Map(attempt(() => this.load()))
      const text = readText(path)
      const digest = text === undefined ? '' : digestOf(text)
      const [storedDigest, stored] = this.stored.get(path) ?? []
      if (stored && storedDigest === digest) return stored
      const source = new SourceFile(path, text)
      const reading = sketchOf({ source })
      // A file that could not be parsed is not cached, since the cause may lie elsewhere, as when the parser has no
      // binary for this platform.
      if (typeof source.program === 'string') return reading
      this.stored.set(path, [digest, reading])
      this.isChanged = true
      return reading
    })
  }

  /** The file's sketch, if this run has needed it already. */
  peek(path: string): Reading | undefined {
    return this.current.get(path)
  }

  save(): void {
    if (!this.stored || !this.isChanged) return
    this.isChanged = false
    const body = JSON.stringify([...this.stored].filter(([path]) => this.current.has(path) || existsSync(path)))
    replaceFile(cachePath(this.root, this.host, 'sketches'), `${sealOf(body)}\n${body}`)
  }

  private load(): Stored | undefined {
    const [seal, body = ''] = readFileSync(cachePath(this.root, this.host, 'sketches'), 'utf8').split('\n', 2)
    return seal === sealOf(body) ? JSON.parse(body) : undefined
  }
}

/**
 * A checksum of `body` and of this bundle, which stands for the reader's version. Damage that leaves the JSON valid
 * could hide a test, and so could a sketch from another version of the reader.
 */
function sealOf(body: string): string {
  return `${digestOf(attempt(() => readFileSync(fileURLToPath(import.meta.url))) ?? '')} ${digestOf(body)}`
}

function digestOf(content: string | Buffer): string {
  return hash('sha256', content, 'base64url').slice(0, 22)
}
