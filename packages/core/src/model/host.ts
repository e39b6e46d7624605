import { AftertasteError } from '../util/index.ts'

/** A host as it is installed, with symbolic links followed. */
export interface Installation {
  readonly version: string
  readonly folder: string
  /** The script that its command runs. */
  readonly bin: string
}

/** The variable that tells workers why the adapter has stood aside. */
export const MISSING_PART = 'AFTERTASTE_MISSING_PART'

/** Whether `error` says that a private part of the host is gone. */
export function isMissingPart(error: unknown): error is Error {
  return (error as { code?: unknown } | null | undefined)?.code === MISSING_PART
}

/** The versions of a host that its adapter works with, and the errors that name them. A newer one is tried. */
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

  /** For the host that is running. */
  check(version: string): void {
    if (this.isTooOld(version))
      throw new AftertasteError(`aftertaste cannot work with ${this.title} ${version}. ${this.sentence}`)
  }

  /** For a host that the command is about to start. */
  checkInstallation(host: Installation): void {
    if (this.isTooOld(host.version)) throw this.cannotStart(host, 'that version is not supported')
  }

  /** For a private part of the running host that is gone, or has changed. */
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
