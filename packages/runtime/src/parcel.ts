import { deserialize, serialize } from 'node:v8'
import type { Parcel } from '@aftertaste/core/protocol'

/** A structured clone that can travel as JSON. */
export function pack(value: unknown): Parcel {
  try {
    return { data: serialize(value).toString('base64') }
  } catch (error) {
    return { error: `cannot be cloned: ${String((error as Error | undefined)?.message ?? error).slice(0, 200)}` }
  }
}

export function unpack(data: string): unknown {
  return deserialize(Buffer.from(data, 'base64'))
}
