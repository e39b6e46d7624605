import { AftertasteError } from './errors.ts'

/** A host as it is installed, with symbolic links followed. */
export interface Installation {
  readonly version: string
  readonly folder: string
  /** The script that its command runs. */
  readonly bin: string
}

/** The versions of a host that its adapter works with, and the errors that name them. */
export class Support {
  private readonly title: string
  private readonly firstMinors: Readonly<Record<number, number>>

  /** `firstMinors` has, for each major version that is supported, the first minor one that is. */
  constructor(title: string, firstMinors: Readonly<Record<number, number>>) {
    this.title = title
    this.firstMinors = firstMinors
  }

  get sentence(): string {
    const versions = Object.entries(this.firstMinors).map(([major, minor]) => (minor > 0 ? `${major}.${minor}` : major))
    return `The supported versions are ${this.title} ${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}.`
  }

  /** For the host that is running. */
  check(version: string): void {
    if (!this.has(version))
      throw new AftertasteError(`aftertaste cannot work with ${this.title} ${version}. ${this.sentence}`)
  }

  /** For a host that the command is about to start. */
  checkInstallation(host: Installation): void {
    if (!this.has(host.version)) throw this.cannotStart(host, 'that version is not supported')
  }

  /** For a private part of the running host that is gone, or has changed. */
  lacks(what: string): Error {
    return new AftertasteError(`aftertaste cannot work with this ${this.title}: ${what}. ${this.sentence}`)
  }

  cannotStart({ version, folder }: Installation, why: string): Error {
    return new AftertasteError(
      `aftertaste cannot start ${this.title} ${version} in ${folder}: ${why}.\n${this.sentence}`,
    )
  }

  has(version: string): boolean {
    const [major = 0, minor = 0] = version.split('.').map(Number)
    return minor >= (this.firstMinors[major] ?? Number.POSITIVE_INFINITY)
  }
}
