import type { Config } from '@aftertaste/coordinator/settings/index'

/** What the config wrapper and the command leave for the sequencer, which Jest loads by path and gives no options. */
export interface Handover {
  config?: Config | undefined
  /** The user's own sequencer, as their config names it. */
  sequencer?: string | undefined
  /** A preset, which may name a sequencer. */
  preset?: string | undefined
}

const KEY = Symbol.for('aftertaste.jest')

export function handover(): Handover {
  const holder = globalThis as { [KEY]?: Handover }
  holder[KEY] ??= {}
  return holder[KEY]
}

export function keepSequencer(path: string): void {
  handover().sequencer = path
}
