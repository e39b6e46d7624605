import { normalize } from './text.ts'

/** What a pattern can see of a test. */
export interface Subject {
  /** The names of the enclosing groups, then the test's own. */
  path: readonly string[]
  /** `FILENAME`: relative to the root, with `/`. */
  file?: string
  /** `PROJECT`. */
  project?: string
  /** `FNR`: the test's position in its file, from 1. */
  position?: number
}

/** A subject's `$0`, `$1` and so on, during one match. `$0` is joined at most once, and only if it is read. */
export class Fields {
  readonly subject: Subject
  private joined: string | undefined

  constructor(subject: Subject) {
    this.subject = subject
  }

  get whole(): string {
    this.joined ??= normalize(this.subject.path.join('.'))
    return this.joined
  }

  at(index: number): string | undefined {
    if (index === 0) return this.whole
    const name = this.subject.path[index - 1]
    return name === undefined ? undefined : normalize(name)
  }
}
