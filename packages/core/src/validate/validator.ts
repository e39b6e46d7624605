import { AftertasteError, abbreviate, isRecord, MAX_QUOTED, nearest, show } from '../util/index.ts'

/** A value that a caller gave, and its place, such as `tree.children[2].name`. Each reader throws unless it fits. */
export class Validator {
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
  at(key: string): Validator {
    return new Validator((this.value as Record<string, unknown>)[key], `${this.path}.${key}`, this.config)
  }

  /** `undefined` if the value is. */
  get given(): Validator | undefined {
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

  items(): Validator[] {
    if (!Array.isArray(this.value)) throw this.unexpected('an array')
    return Array.from(this.value, (item, index) => new Validator(item, `${this.path}[${index}]`, this.config))
  }

  /** The items of an array, or else the value itself. */
  oneOrMore(): Validator[] {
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

/** `place` names the record in the error. */
export function checkKeys(record: object, known: readonly string[], place: string): void {
  const key = Object.keys(record).find((candidate) => !known.includes(candidate))
  if (key === undefined) return
  throw new AftertasteError(
    `Unknown key \`${abbreviate(key, MAX_QUOTED)}\` in ${place}. ${didYouMean(key, known)}\nThe keys are: ${known.join(', ')}.`,
  )
}

export function didYouMean(word: string, known: readonly string[]): string {
  return `Did you mean \`${nearest(word, known)}\`?`
}

export function wrongValue(origin: string, expected: string, value: unknown, fix = ''): AftertasteError {
  return new AftertasteError(`Cannot read ${origin}: expected ${expected}, but got ${show(value)}.${fix}`)
}
