import { AftertasteError } from '../errors.ts'
import { nearest } from '../nearest.ts'
import { abbreviate, MAX_QUOTED } from '../pattern/display.ts'

/** A value that a caller gave, and its place, such as `tree.children[2].name`. Each reader throws unless it fits. */
export class Spot {
  readonly value: unknown
  readonly place: string

  constructor(value: unknown, place: string) {
    this.value = value
    this.place = place
  }

  /** For a value that is known to be an object. */
  at(key: string): Spot {
    return new Spot((this.value as Record<string, unknown>)[key], `${this.place}.${key}`)
  }

  /** `undefined` if the value is. */
  get given(): Spot | undefined {
    return this.value === undefined ? undefined : this
  }

  get isRecord(): boolean {
    return Object.prototype.toString.call(this.value) === '[object Object]'
  }

  /** An object with no keys but `keys`. */
  record(keys: readonly string[], expected = `{ ${keys.join(', ')} }`): this {
    if (!this.isRecord) throw this.unexpected(expected)
    const key = Object.keys(this.value as object).find((candidate) => !keys.includes(candidate))
    if (key === undefined) return this
    const guess = `Did you mean \`${nearest(key, keys)}\`?`
    throw this.error(`unknown key \`${abbreviate(key, MAX_QUOTED)}\`. ${guess}\nThe keys are: ${keys.join(', ')}.`)
  }

  items(): Spot[] {
    if (!Array.isArray(this.value)) throw this.unexpected('an array')
    return Array.from(this.value, (item, index) => new Spot(item, `${this.place}[${index}]`))
  }

  /** The items of an array, or else the value itself. */
  oneOrMore(): Spot[] {
    return Array.isArray(this.value) ? this.items() : [this]
  }

  string(): string {
    if (typeof this.value !== 'string') throw this.unexpected('a string')
    return this.value
  }

  boolean(): boolean {
    if (typeof this.value !== 'boolean') throw this.unexpected('true or false')
    return this.value
  }

  callable(): void {
    if (typeof this.value !== 'function') throw this.unexpected('a function')
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    const word = words.find((candidate) => candidate === this.value)
    if (word === undefined) throw this.unexpected(`one of ${words.map((each) => `"${each}"`).join(', ')}`)
    return word
  }

  unexpected(expected: string): AftertasteError {
    return this.error(`expected ${expected}, but got ${describe(this.value)}.`)
  }

  error(cause: string): AftertasteError {
    return new AftertasteError(`Cannot read ${abbreviate(this.place, MAX_QUOTED)}: ${cause}`)
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${abbreviate(value, MAX_QUOTED)}"`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof RegExp) return 'a regular expression'
  if (value instanceof Promise) return 'a promise'
  return Array.isArray(value) ? 'an array' : 'an object'
}
