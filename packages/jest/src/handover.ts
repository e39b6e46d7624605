import type { Config, ProjectConfig } from '@aftertaste/coordinator/settings'
import { processWide } from '@aftertaste/coordinator/util'
import { type GlobalConfig, type JestProjectConfig as JestProject, projectOf } from './host-types.ts'

/** What `withAftertaste` leaves for the sequencer, which Jest loads by path and gives no options of ours. */
export interface Handover {
  readonly config?: Config | undefined
  /** The user's own sequencer, as their config names it. */
  readonly sequencer?: string | undefined
  /** A preset, which may name a sequencer. */
  readonly preset?: string | undefined
}

/** The parts of a Jest config, as written or as Jest has read it, that can carry the number of a handover. */
export interface Carrier {
  readonly globals?: Readonly<Record<string, unknown>> | undefined
  readonly snapshotFormat?: object | undefined
  readonly projects?: readonly unknown[] | undefined
}

/**
 * The key of a handover's number in `globals`, which reaches the project's config. The sequencer removes it before a
 * test could see it.
 */
export const IN_GLOBALS = 'aftertaste.config'
/**
 * The key of the number in `snapshotFormat`, one of the few objects that reach the global config from a config with
 * `projects`.
 */
const IN_FORMAT = Symbol.for(IN_GLOBALS)

interface HandoverState {
  readonly handovers: Handover[]
  /** The sequencer that our command has taken out of the config. */
  replacedSequencer?: string
  /** Whether our sequencer has run in this process, or the `aftertaste` command is going to install it. */
  isTaken?: true
}

/**
 * The handovers of this process. It may run several configs, in turn or at once, so each config carries the number of
 * its own handover.
 */
export function handovers(): HandoverState {
  return processWide('jest.handovers', () => ({ handovers: [] }))
}

/** Stores `handover`, and returns the keys to add to `config` so that a run of that config finds it. */
export function leave(handover: Handover, config: Carrier): Carrier {
  const number = handovers().handovers.push(handover) - 1
  return {
    globals: { ...config.globals, [IN_GLOBALS]: number },
    ...(config.projects && { snapshotFormat: { ...config.snapshotFormat, [IN_FORMAT]: number } }),
  }
}

export function carriedBy({ globals, snapshotFormat = {} }: Carrier): Handover | undefined {
  return handovers().handovers[Number(Reflect.get(snapshotFormat, IN_FORMAT) ?? globals?.[IN_GLOBALS])]
}

/** The handover of a run's top config, and the configs of its projects. */
export function handedOver(
  global: GlobalConfig,
  configs: readonly JestProject[],
): { top: Handover; projects: ProjectConfig[] } {
  const carried = configs.map(
    (config) => handovers().handovers[Number(config.aftertasteHandover ?? config.globals?.[IN_GLOBALS])],
  )
  const isOnlyProject = configs.length === 1 && !global.projects?.length
  const top = carriedBy(global) ?? (isOnlyProject ? carried[0] : undefined) ?? lastLost(global, carried) ?? {}
  return {
    top: { ...top, sequencer: handovers().replacedSequencer ?? top.sequencer },
    projects: configs.map((config, at) => ({
      name: projectOf(config),
      root: config.rootDir,
      config: carried[at]?.config,
    })),
  }
}

/**
 * A config can lose its number, as when its `globals` are replaced after it is wrapped. Its handover is then taken to
 * be the latest one that no project carries.
 */
function lastLost({ testSequencer }: GlobalConfig, carried: readonly (Handover | undefined)[]): Handover | undefined {
  if (!testSequencer.endsWith('jest-wrapped-sequencer.cjs')) return undefined
  return handovers().handovers.findLast((handover) => !carried.includes(handover))
}
