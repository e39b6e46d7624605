import { AftertasteError } from '@aftertaste/core/errors'
import { nearest } from '@aftertaste/core/nearest'
import { wrongValue } from './kinds.ts'
import type { Option } from './options.ts'
import type { Source } from './types.ts'

/** Checks a config's keys and the types of its values. `place` names the config in errors. */
export function readConfig(config: unknown, place: string, options: readonly Option[]): Source {
  if (config === undefined) return {}
  if (Object.prototype.toString.call(config) !== '[object Object]') {
    throw wrongValue(place, 'an object such as { "pattern": "checkout" }', config)
  }
  const source: Source = {}
  for (const [key, value] of Object.entries(config as object)) {
    const option = options.find((candidate) => candidate.key === key)
    if (!option) throw unknownKey(key, place, options)
    if (value !== undefined) source[key] = option.kind.fromConfig(value, `\`${key}\` in ${place}`)
  }
  return source
}

function unknownKey(key: string, place: string, options: readonly Option[]): AftertasteError {
  const keys = options.map((option) => option.key)
  return new AftertasteError(
    `Unknown key \`${key}\` in ${place}. Did you mean \`${nearest(key, keys)}\`?\nThe keys are: ${keys.join(', ')}.`,
  )
}
