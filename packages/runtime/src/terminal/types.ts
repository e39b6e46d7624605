// biome-ignore lint/suspicious/noTsIgnore: the error comes only in a project that lacks Node's types
/** @ts-ignore Every user of the package loads these types, also one without Node's. */
import type { ChildProcess, SpawnOptions } from 'node:child_process'
// biome-ignore lint/suspicious/noTsIgnore: the error comes only in a project that lacks Node's types
/** @ts-ignore Every user of the package loads these types, also one without Node's. */
import type { ReadStream, WriteStream } from 'node:tty'

export interface Terminal {
  /** Whether `input` and `output` are the user's real terminal. If not, `input` is empty and has already ended. */
  readonly interactive: boolean
  readonly input: ReadStream
  readonly output: WriteStream
  /** Runs a program on the terminal, with no shell, and resolves when it has ended. */
  spawn(
    command: string,
    args?: readonly string[],
    options?: Pick<SpawnOptions, 'cwd' | 'env'>,
  ): Promise<{ code: number | null; signal: ChildProcess['signalCode'] }>
}

/** The terminal, for the length of one test. */
export interface Loan {
  readonly terminal: Terminal
  /** Ends what the test left running, and restores the terminal. It never rejects. */
  end(): Promise<void>
}

/** The user's terminal, or what stands in for it. */
export interface Device extends Omit<Terminal, 'spawn'> {
  /** Calls `start` with the options that connect a program to this device. */
  attach(start: (options: SpawnOptions) => ChildProcess): void
  /** Resolves once all output has been shown. */
  close(): Promise<void>
}
