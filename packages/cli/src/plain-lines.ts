import { stripVTControlCharacters } from 'node:util'
import { visible } from '@aftertaste/core/util'

/** A host's or a test's text as lines that a terminal only shows. */
export function plainLines(text: string): string[] {
  return stripVTControlCharacters(text)
    .split(/\r?\n/)
    .map((line) => visible(line.replaceAll('\t', '    ')))
}
