import { isRecord } from '../util/index.ts'
import { PLAIN_WORDING, type Wording } from './wording.ts'

/**
 * A value that a user gave, with its path, such as `tree.children[2].name`. Methods such as `string()` return the value
 * if it has that type, and otherwise throw an error that names the path.
 * Configs, the declarations and `aftertaste/core` all check their input with this class, each with its own `Wording`.
 */
export class Validator {
  readonly value: unknown
  private readonly path: string
  private readonly wording: Wording

  constructor(value: unknown, path: string, wording: Wording = PLAIN_WORDING) {
    this.value = value
    this.path = path
    this.wording = wording
  }

  /** The value's path, as errors word it. */
  get origin(): string {
    return this.wording.originOf(this.path, this.path)
  }

  /** This validator, or `undefined` if the value is `undefined`. For optional keys: `at('skip').given?.boolean()`. */
  get given(): Validator | undefined {
    return this.value === undefined ? undefined : this
  }

  get isRecord(): boolean {
    return isRecord(this.value)
  }

  /** A validator for one property. Check first that the value is an object. */
  at(key: string): Validator {
    return new Validator(Object(this.value)[key], this.path ? `${this.path}.${key}` : key, this.wording)
  }

  /** A validator for another value under the same path, such as one of this object's keys. */
  with(value: unknown): Validator {
    return new Validator(value, this.path, this.wording)
  }

  /** The keys of an object, whatever they are. */
  keys(expected: string): string[] {
    if (!isRecord(this.value)) throw this.unexpected(expected)
    return Object.keys(this.value)
  }

  /** An object with no keys but `known`. */
  record(known: readonly string[], expected = `{ ${known.join(', ')} }`): this {
    const unknown = this.keys(expected).find((key) => !known.includes(key))
    if (unknown === undefined) return this
    throw this.wording.unknownKey(this.wording.originOf(this.path, this.at(unknown).path), unknown, known)
  }

  items(): Validator[] {
    if (!Array.isArray(this.value)) throw this.unexpected('an array')
    return Array.from(this.value, (item, index) => new Validator(item, `${this.path}[${index}]`, this.wording))
  }

  /** The items of an array, or else the value itself. */
  oneOrMore(): Validator[] {
    return Array.isArray(this.value) ? this.items() : [this]
  }

  string(expected = 'a string', fix?: string): string {
    if (typeof this.value !== 'string') throw this.unexpected(expected, fix)
    return this.value
  }

  /** A string that is not empty. */
  name(expected: string): string {
    if (this.value === '') throw this.unexpected(expected)
    return this.string(expected)
  }

  /** A non-empty string or a non-empty array of such strings, as a list. */
  names(expected: string): string[] {
    const given: unknown[] = [this.value].flat()
    const names = given.filter((each) => typeof each === 'string').filter(Boolean)
    if (names.length === 0 || names.length < given.length) throw this.unexpected(expected)
    return names
  }

  boolean(): boolean {
    if (typeof this.value !== 'boolean') throw this.unexpected('true or false')
    return this.value
  }

  wholeNumber(least: number, expected = `a whole number from ${least}`): number {
    const { value } = this
    if (typeof value !== 'number' || !Number.isSafeInteger(value) || value < least) throw this.unexpected(expected)
    return value
  }

  callable(expected = 'a function', fix?: string): (...args: unknown[]) => unknown {
    if (typeof this.value !== 'function') throw this.unexpected(expected, fix)
    return this.value as (...args: unknown[]) => unknown
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    const word = words.find((candidate) => candidate === this.value)
    if (word === undefined) throw this.unexpected(`one of ${words.map((each) => `"${each}"`).join(', ')}`)
    return word
  }

  /** The error for a value of the wrong type. `fix` is added after the full stop, so it must start with a space. */
  unexpected(expected: string, fix = ''): Error {
    return this.wording.unexpected(this.origin, expected, this.value, fix)
  }

  error(cause: string): Error {
    return this.wording.other(this.origin, cause)
  }
}
