import { isRecord } from '@aftertaste/core/util'
import { wrongValue } from '@aftertaste/core/validate'

export function readResources(given: unknown, place: string): Record<string, string> {
  const isPath = (value: unknown): value is string => typeof value === 'string' && value !== ''
  return readTable(given, 'resources', place, '{ "db": "./test/db.ts" }', isPath, 'the path of a module, from the root')
}

export function readLocks(given: unknown, place: string): Record<string, number> {
  const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0
  return readTable(given, 'locks', place, '{ "browser": 2 }', isCount, 'a number of holders, from 1')
}

function readTable<Value>(
  given: unknown,
  key: string,
  place: string,
  example: string,
  isValue: (value: unknown) => value is Value,
  expected: string,
): Record<string, Value> {
  if (!isRecord(given)) throw wrongValue(`\`${key}\` in ${place}`, `an object such as ${example}`, given)
  for (const [name, value] of Object.entries(given)) {
    if (!isValue(value)) throw wrongValue(`\`${key}.${name}\` in ${place}`, expected, value)
  }
  return { ...given } as Record<string, Value>
}
