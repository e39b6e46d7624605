import { keyOf, type Selector, type TestId } from '@aftertaste/core/model'
import { append, groupBy, remember } from '@aftertaste/core/util'

/** Names tests as a selector's `name` does, which matches a whole name or a whole path in a file. */
export class TestNames {
  private readonly byFile: ReadonlyMap<string, readonly TestId[]>
  private readonly unsteady: ReadonlySet<TestId>
  private readonly indexes = new Map<string, Map<string, TestId[]>>()

  /** `tests` include the skipped ones. The names of the `unsteady` ones differ from run to run. */
  constructor(tests: readonly TestId[], unsteady: ReadonlySet<TestId>) {
    this.byFile = groupBy(tests, keyOf)
    this.unsteady = unsteady
  }

  /** The tests that a selector for `test` matches, `test` among them. That is its whole file if no name can be used. */
  namesakesOf(test: TestId): readonly TestId[] {
    const name = this.nameOf(test)
    return name === undefined ? this.fileOf(test) : this.matches(test, name)
  }

  /** The `name` of a selector for `tests`, which are of one file. There is none if they are, or need, the whole file. */
  selectorOf(tests: readonly TestId[]): Pick<Selector, 'name'> {
    const names = [...new Set(tests.map((test) => this.nameOf(test)))]
    const isWhole = tests.length > 1 && tests.length === this.fileOf(tests[0] as TestId).length
    if (isWhole || names.includes(undefined)) return {}
    return { name: names.length === 1 ? (names[0] as string) : (names as string[]) }
  }

  private nameOf(test: TestId): string | undefined {
    const own = test.path.at(-1) ?? ''
    const name = own.trim() && this.matches(test, own).length === 1 ? own : test.path.join(' > ')
    return name.trim() && !this.unsteady.has(test) ? name : undefined
  }

  /** All the tests of its file. */
  fileOf(test: TestId): readonly TestId[] {
    return this.byFile.get(keyOf(test)) ?? []
  }

  private matches(test: TestId, name: string): readonly TestId[] {
    const index = remember(this.indexes, keyOf(test), () => {
      const byName = new Map<string, TestId[]>()
      for (const each of this.fileOf(test))
        for (const text of new Set([each.path.at(-1) ?? '', each.path.join(' > ')])) append(byName, text, each)
      return byName
    })
    return index.get(name) ?? []
  }
}
