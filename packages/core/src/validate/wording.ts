import { AftertasteError, abbreviate, MAX_QUOTED, nearest, show } from '../util/index.ts'

/** How a `Validator` words its errors. `path` is the place of the value, such as `tree.children[2].name`. */
export interface Wording {
  /**
   * The words with which an error refers to `path`. The other methods get them as `origin`. `at` is the path of the
   * mistake, which differs for an unknown key.
   */
  originOf(path: string, at: string): string
  unexpected(origin: string, expected: string, value: unknown, fix: string): Error
  unknownKey(origin: string, key: string, known: readonly string[]): Error
  /** `cause` is one or more sentences, and starts in lower case. */
  other(origin: string, cause: string): Error
}

/** For an argument of `aftertaste/core`, or for text from a flag or a variable. */
export const PLAIN_WORDING: Wording = {
  originOf: (path) => abbreviate(path, MAX_QUOTED),
  unexpected: (origin, expected, value, fix) =>
    new AftertasteError(`Cannot read ${origin}: expected ${expected}, but got ${show(value)}.${fix}`),
  unknownKey: (origin, key, known) =>
    new AftertasteError(
      `Unknown key \`${abbreviate(key, MAX_QUOTED)}\` in ${origin}. ${didYouMean(key, known)}\nThe keys are: ${known.join(', ')}.`,
    ),
  other: (origin, cause) => new AftertasteError(`Cannot read ${origin}: ${cause}`),
}

/** A config's name in errors. As a function it gets the path of the mistake, so that it can name the line. */
export type ConfigPlace = string | ((path: string) => string)

export function nameOfPlace(place: ConfigPlace, path: string): string {
  return typeof place === 'string' ? place : place(path)
}

/** For a config. The empty path stands for the whole config. */
export function configWording(place: ConfigPlace): Wording {
  const originOf = (path: string, at: string): string =>
    (path && `\`${abbreviate(path, MAX_QUOTED)}\` in `) + nameOfPlace(place, at)
  return { ...PLAIN_WORDING, originOf }
}

export function didYouMean(word: string, known: readonly string[]): string {
  return `Did you mean \`${nearest(word, known)}\`?`
}
