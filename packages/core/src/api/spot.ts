import { AftertasteError } from '../errors.ts'
import { abbreviate, MAX_QUOTED } from '../pattern/display.ts'
import { checkKeys, isRecord, wrongValue } from '../shape.ts'

/** A value that a caller gave, and its place, such as `tree.children[2].name`. Each reader throws unless it fits. */
export class Spot {
  readonly value: unknown
  private readonly path: string
  private readonly config: string | undefined

  /** `config` names the config that holds the value, unless it is an argument. */
  constructor(value: unknown, path: string, config?: string) {
    this.value = value
    this.path = path
    this.config = config
  }

  /** Completes the sentence "Cannot read …". */
  get origin(): string {
    const path = abbreviate(this.path, MAX_QUOTED)
    return this.config === undefined ? path : `\`${path}\` in ${this.config}`
  }

  /** For a value that is known to be an object. */
  at(key: string): Spot {
    return new Spot((this.value as Record<string, unknown>)[key], `${this.path}.${key}`, this.config)
  }

  /** `undefined` if the value is. */
  get given(): Spot | undefined {
    return this.value === undefined ? undefined : this
  }

  get isRecord(): boolean {
    return isRecord(this.value)
  }

  /** An object with no keys but `keys`. */
  record(keys: readonly string[], expected = `{ ${keys.join(', ')} }`): this {
    if (!this.isRecord) throw this.unexpected(expected)
    checkKeys(this.value as object, keys, this.origin)
    return this
  }

  items(): Spot[] {
    if (!Array.isArray(this.value)) throw this.unexpected('an array')
    return Array.from(this.value, (item, index) => new Spot(item, `${this.path}[${index}]`, this.config))
  }

  /** The items of an array, or else the value itself. */
  oneOrMore(): Spot[] {
    return Array.isArray(this.value) ? this.items() : [this]
  }

  string(expected = 'a string'): string {
    if (typeof this.value !== 'string') throw this.unexpected(expected)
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

  unexpected(expected: string, fix?: string): AftertasteError {
    return wrongValue(this.origin, expected, this.value, fix)
  }

  error(cause: string): AftertasteError {
    return new AftertasteError(`Cannot read ${this.origin}: ${cause}`)
  }
}
