import { isUtf8 } from 'node:buffer'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { AftertasteError } from '@aftertaste/core/util'

const BOM = '\uFEFF'

/** A file as it is, and as it will be once saved. */
export interface Draft {
  path: string
  /** Missing for a new file. Neither text holds the byte-order mark. */
  before: string | undefined
  text: string
  hasBom: boolean
  /** We add only ASCII, so Latin-1 carries the bytes of any legacy code page through unchanged. */
  encoding: 'utf8' | 'latin1'
}

export function openDraft(path: string): Draft {
  if (!existsSync(path)) return { path, before: undefined, text: '', hasBom: false, encoding: 'utf8' }
  const bytes = onFile(path, 'read', () => readFileSync(path))
  if (bytes.subarray(0, 4).includes(0)) {
    throw new AftertasteError(`${path} is saved as UTF-16 or UTF-32, which Node cannot read. Save it as UTF-8.`)
  }
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const whole = bytes.toString(encoding)
  const hasBom = whole.startsWith(BOM)
  const text = hasBom ? whole.slice(1) : whole
  return { path, before: text, text, hasBom, encoding }
}

/** In place, so that the file keeps its mode and a symbolic link stays one. */
export function saveDraft({ path, text, hasBom, encoding }: Draft): void {
  onFile(path, 'write', () => writeFileSync(path, hasBom ? BOM + text : text, encoding))
}

function onFile<Result>(path: string, verb: 'read' | 'write', action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new AftertasteError(
      `Cannot ${verb} ${path}: ${(error as Error).message}\nCheck its permissions, and run aftertaste init again.`,
    )
  }
}
