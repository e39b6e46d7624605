import { AftertasteError } from '../util/index.ts'

/** An installed host (Vitest or Jest), with symbolic links followed. */
export interface Installation {
  readonly version: string
  readonly folder: string
  /** The script that the host's command runs. */
  readonly bin: string
}

/**
 * The `code` of the error for a private part of the host that is missing. It also names the environment variable that
 * passes the error's message to workers when the run goes on without aftertaste.
 */
export const MISSING_PART = 'AFTERTASTE_MISSING_PART'

/** Whether `error` reports that a private part of the host is missing. `Support.lacks` makes such errors. */
export function isMissingPart(error: unknown): error is Error {
  return (error as { code?: unknown } | null | undefined)?.code === MISSING_PART
}

/** The host versions that an adapter supports, and the errors that list them. Only older versions are refused. */
export class Support {
  private readonly title: string
  private readonly versions: readonly string[]

  /** `versions` are the oldest one that works, as `major.minor`, and each later major version that is tested. */
  constructor(title: string, versions: readonly string[]) {
    this.title = title
    this.versions = versions
  }

  get sentence(): string {
    const { title, versions } = this
    return `The supported versions are ${title} ${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}.`
  }

  /** Throws if the running host is too old. */
  check(version: string): void {
    if (this.isTooOld(version))
      throw new AftertasteError(`aftertaste cannot work with ${this.title} ${version}. ${this.sentence}`)
  }

  /** Throws if the host that the `aftertaste` command is about to start is too old. */
  checkInstallation(host: Installation): void {
    if (this.isTooOld(host.version)) throw this.cannotStart(host, 'that version is not supported')
  }

  /** The error for a private part of the running host that is missing or has changed. */
  lacks(what: string): Error {
    const error = new AftertasteError(`aftertaste cannot work with this ${this.title}: ${what}. ${this.sentence}`)
    return Object.defineProperty(error, 'code', { value: MISSING_PART })
  }

  cannotStart({ version, folder }: Installation, why: string): Error {
    return new AftertasteError(
      `aftertaste cannot start ${this.title} ${version} in ${folder}: ${why}.\n${this.sentence}`,
    )
  }

  isTooOld(version: string): boolean {
    const [major = 0, minor = 0] = version.split('.').map(Number)
    const [oldestMajor = 0, oldestMinor = 0] = String(this.versions[0]).split('.').map(Number)
    return major < oldestMajor || (major === oldestMajor && minor < oldestMinor)
  }
}
