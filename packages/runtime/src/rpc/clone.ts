import type { ClonedValue } from '@aftertaste/core/protocol'
import { builtin } from '../natives.ts'

const { deserialize, serialize } = builtin('node:v8')
const { Buffer } = builtin('node:buffer')

/** A structured clone that can travel as JSON. */
export function pack(value: unknown): ClonedValue {
  try {
    return { data: serialize(value).toString('base64') }
  } catch (error) {
    return { error: `cannot be cloned: ${String((error as Error | undefined)?.message ?? error).slice(0, 200)}` }
  }
}

export function unpack(data: string): unknown {
  return deserialize(Buffer.from(data, 'base64'))
}
