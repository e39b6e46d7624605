import { processWide } from '@aftertaste/coordinator/process-wide'
import type { Config } from '@aftertaste/coordinator/settings/index'

/** What the config wrapper and the command leave for the sequencer, which Jest loads by path and gives no options. */
export interface Handover {
  config?: Config | undefined
  /** The user's own sequencer, as their config names it. */
  sequencer?: string | undefined
  /** A preset, which may name a sequencer. */
  preset?: string | undefined
}

export function handover(): Handover {
  return processWide('jest', () => ({}))
}
