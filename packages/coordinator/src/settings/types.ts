import type {
  AfterType,
  CheckedRule,
  DependencyType,
  GroupOrder,
  Lock,
  Owner,
  ProjectOption,
  Selector,
  StatusEvent,
} from '@aftertaste/core/model'

/** A rule as a config spells it. It needs at least one of `after`, `sequential`, `lock` and `alone`. */
export type ConfigRule = {
  /** The tests that it orders: a pattern, or `{ pattern, name, files, project }`. */
  tests: string | Selector
  /** What each of them waits for. */
  after?: string | Selector | undefined
  /** How they wait for `after`. Default: `AllSucceed`. */
  type?: AfterType | undefined
  /** Chains the matching tests of each file in their order. The files still run in parallel. */
  sequential?: GroupOrder | undefined
  /** The locks that a file holds, hooks included, if it runs any of them. */
  lock?: string | Lock | readonly (string | Lock)[] | undefined
  /** Whether a file that runs any of them runs while nothing else does. */
  alone?: boolean | undefined
}

/** A rule that orders files. */
export type ConfigSequence = {
  /** Globs or selectors. Each waits for the one before it. */
  sequence: readonly (string | Selector)[]
  /** How each waits. Default: `AllSucceed`. */
  type?: DependencyType | undefined
} & { [Key in Exclude<keyof ConfigRule, 'type'>]?: undefined }

/** One of the project's own options. A duration is text such as `30s`, or milliseconds. */
export type OptionDefinition = { help?: string | undefined } & (
  | { type: 'boolean'; default?: boolean | undefined }
  | { type: 'number'; default?: number | undefined }
  | { type: 'string'; default?: string | undefined }
  | { type: 'duration'; default?: string | number | undefined }
)

export type Definitions = Readonly<Record<string, OptionDefinition>>

/** A host's long flags, in kebab case and without dashes in front. */
export type HostFlags = { name: string; flags: ReadonlySet<string> }

/** The words of a host's command line that are neither flags nor their values. Only Vitest has commands. */
export type Positionals = { command?: string | undefined; paths: readonly string[] }

/** What `aftertaste()` and `withAftertaste()` take, and what aftertaste.json or the key `aftertaste` of package.json holds. */
export type Config = {
  /** Run only the tests that match. Several patterns must all match. */
  pattern?: string | string[] | undefined
  /** Whether selecting a test pulls in its prerequisites and clean-ups. Default: true. */
  deps?: boolean | undefined
  /** Whether a pattern loads even the files whose source shows no match. Default: true if `CI` is set. */
  loadAll?: boolean | undefined
  /** Whether tests may use the terminal. Default: true. */
  allowStdin?: boolean | undefined
  /** Modules that export `acquire` and `release`, by the name that `withResource` knows them by. */
  resources?: Readonly<Record<string, string>> | undefined
  /** How many holders a lock may have at once. Default: 1. */
  locks?: Readonly<Record<string, number>> | undefined
  /** The project's own options, for `askOption`. Each adds a flag, a variable and a line of help. */
  options?: Definitions | undefined
  /** Whether the tree reporter shows only failed and blocked tests. Default: false. */
  hideSuccesses?: boolean | undefined
  /** Called in the host's main process whenever a selected test starts to wait, runs or is done. */
  onStatus?: ((event: StatusEvent) => unknown) | undefined
  /** Order and dependencies for tests whose files declare none. */
  rules?: readonly (ConfigRule | ConfigSequence)[] | undefined
  /** A file that `--save-timings` wrote, or a glob of several, from the root. `--shard` then balances time. */
  timings?: string | undefined
}

/** A setting's value as unparsed text. `origin` names its source, and completes the sentence "Cannot read …". */
export type Given = {
  text: string
  origin: string
  /** For a pattern that is confined to some projects: those projects, and the pattern as their config gave it. */
  own?: { owner: Owner; text: string }
}

/** The values that one source, such as the command line, gives for each option, by the option's key. */
export type SettingSource = Partial<Record<string, Given[]>>

/** The settings that only a config can give. */
export type Declared = {
  rules: CheckedRule[]
  resources: Record<string, string>
  locks: Record<string, number>
  options: Definitions
  onStatus?: Config['onStatus']
  timings?: string | undefined
}

/** Every pattern parses, and none of `patterns` is empty. */
export type Settings = Omit<Declared, 'options'> & {
  patterns: Given[]
  deps: boolean
  lastFailed: boolean
  loadAll: boolean
  hideSuccesses: boolean
  allowStdin: boolean
  saveTimings?: string | undefined
  options: Record<string, ProjectOption>
}
