import { groupBy } from '@aftertaste/core/util'

/** Unlike a position, this still names a test after others are added above it. */
export interface StableName {
  readonly path: readonly string[]
  /** Counts from 0 among the file's tests with an equal path. */
  readonly nth: number
  /** How many tests had that path, if several. With another number of them, `nth` may name a different one. */
  readonly of?: number
}

/** The tests of one file, by their stable names. */
export class Namesakes<Test extends { readonly path: readonly string[] }> {
  private readonly byPath: ReadonlyMap<string, readonly Test[]>

  constructor(tests: readonly Test[]) {
    this.byPath = groupBy(tests, ({ path }) => JSON.stringify(path))
  }

  nameOf(test: Test): StableName {
    const namesakes = this.having(test.path)
    return { path: [...test.path], nth: namesakes.indexOf(test), ...(namesakes.length > 1 && { of: namesakes.length }) }
  }

  /** `undefined` if the test is gone, or has more or fewer namesakes than it had. It may have been renamed or moved. */
  find({ path, nth, of = 1 }: StableName): Test | undefined {
    const namesakes = this.having(path)
    return namesakes.length === of ? namesakes[nth] : undefined
  }

  private having(path: readonly string[]): readonly Test[] {
    return this.byPath.get(JSON.stringify(path)) ?? []
  }
}
