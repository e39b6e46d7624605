import { splitPatternError } from '@aftertaste/core/pattern'
import { AftertasteError } from '@aftertaste/core/util'
import { PATTERNS } from './kinds.ts'
import { ALL_OPTIONS, type Flag, optionOfFlag } from './options.ts'
import type { SettingSource } from './types.ts'

// A pattern may start with a minus sign, as `-1 < NF` does.
const FLAG = /^(?:--[a-z].*|--|-[a-z])$/is

interface Spelling {
  option: Flag
  /** The flag as it was typed, without its value. */
  name: string
  attached: string | undefined
}

/**
 * Takes our flags off a command line and leaves the rest as it was. Long flags count after `--` too, which
 * `pnpm test -- --pattern x` passes on. Short ones count only if `short` is set, as a host may have its own `-p`.
 */
export function takeFlags(
  args: readonly string[],
  { short = false, options = ALL_OPTIONS }: { short?: boolean; options?: readonly Flag[] } = {},
): { flags: SettingSource; rest: string[] } {
  const flags: SettingSource = {}
  const rest: string[] = []
  const queue = [...args]
  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    const spelling = readLong(arg, options) ?? (short && !rest.includes('--') ? readShort(arg, options) : undefined)
    if (!spelling) {
      rest.push(arg)
      continue
    }
    const { option, name } = spelling
    const text = option.kind.argument === undefined ? switchValue(spelling) : takeValue(spelling, queue)
    flags[option.key] = [...(flags[option.key] ?? []), { text, origin: name }]
  }
  return { flags, rest }
}

function readLong(arg: string, options: readonly Flag[]): Spelling | undefined {
  const [, name = '', attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(arg) ?? []
  const option = optionOfFlag(name, options)
  return option && { option, name, attached }
}

function readShort(arg: string, options: readonly Flag[]): Spelling | undefined {
  const option = options.find(({ short }) => short !== undefined && arg.startsWith(`-${short}`))
  return (
    option && { option, name: arg.slice(0, 2), attached: arg.length > 2 ? arg.slice(2).replace(/^=/, '') : undefined }
  )
}

function switchValue({ option, name, attached }: Spelling): string {
  if (name === `--${option.flag}`) return attached ?? 'true'
  if (attached === undefined) return 'false'
  throw new AftertasteError(`${name} takes no value. Write ${name} or --${option.flag} alone.`)
}

function takeValue(spelling: Spelling, queue: string[]): string {
  const { option, name, attached } = spelling
  const text = attached ?? queue.shift()
  if (text === undefined || (attached === undefined && FLAG.test(text))) throw missingValue(spelling, text)
  const split = option.kind === PATTERNS ? splitPatternError(text, queue, name) : undefined
  if (split) throw split
  return text
}

function missingValue({ option, name }: Spelling, next: string | undefined): AftertasteError {
  const literal = next === undefined ? '' : ` If ${next} is the value, write --${option.flag}=${next}.`
  return new AftertasteError(`${name} needs a value, as in ${name} ${option.kind.example}.${literal}`)
}
