import { keyOf, type TestId } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'
import type { Evidence } from '../evidence.ts'
import type { TestNames } from '../names.ts'
import { NeedSearch } from './needs.ts'
import type { Packing } from './packing.ts'
import type { Precedence } from './precedence.ts'
import { testsIn, testUnits, type Unit } from './units.ts'

/** Narrows what whole files need to what each test needs, in a form that rules can name. */
export class TestNeeds {
  readonly units: readonly Unit[]
  readonly search: NeedSearch
  private readonly evidence: Evidence
  private readonly files: readonly Unit[]
  private readonly fileNeeds: Precedence
  private readonly names: TestNames
  private readonly byFile: ReadonlyMap<string, readonly Unit[]>
  private readonly byTest: ReadonlyMap<TestId, Unit>
  /** The files that are left in order, since a name would take in tests on the wrong side of a dependency. */
  private readonly chained = new Set<Unit>()
  private isDone = false

  constructor(evidence: Evidence, files: readonly Unit[], fileNeeds: Precedence, names: TestNames, packing: Packing) {
    this.evidence = evidence
    this.files = files
    this.fileNeeds = fileNeeds
    this.names = names
    this.units = testUnits(files)
    this.byFile = groupBy(this.units, keyOf)
    this.byTest = new Map(this.units.map((unit) => [unit.tests[0] as TestId, unit]))
    this.search = new NeedSearch(evidence, this.units, packing, (unit) =>
      this.unitsOf(fileNeeds.closure([this.fileOf(unit)])).filter(({ rank }) => rank < unit.rank),
    )
  }

  async run(): Promise<void> {
    await this.search.run()
    while (this.takeInNamesakes() || (await this.mendFiles())) await this.search.prove()
    this.isDone = true
  }

  fileOf(unit: Unit): Unit {
    return this.files.find((file) => keyOf(file) === keyOf(unit)) as Unit
  }

  unitsOf(files: readonly Unit[]): Unit[] {
    return files.flatMap((file) => this.byFile.get(keyOf(file)) ?? [])
  }

  /** The files that are to be left in order. If the search was stopped, that is each with something unproved. */
  unsettled(): Unit[] {
    const { search, chained, fileNeeds } = this
    if (this.isDone) return this.files.filter((file) => chained.has(file))
    if (!search.suspects) return [...this.files]
    const suspects = new Set(search.suspects.map(({ unit }) => unit))
    const found = new Set<string>()
    return this.files.filter((file) => {
      const involved = this.unitsOf([file]).filter((unit) => suspects.has(unit) || search.needs.before(unit).size > 0)
      const isSound = (unit: Unit): boolean =>
        search.isProved(unit) &&
        search.needs.closure([unit]).every((each) => !found.has(keyOf(each)) && this.namesakesOf(each).length === 1)
      const isOpen = involved.length === 0 ? fileNeeds.before(file).size > 0 : !involved.every(isSound)
      return (isOpen || chained.has(file)) && found.add(keyOf(file))
    })
  }

  /** A rule cannot tell tests with one name apart, so it holds for all of them. Returns whether that changes anything. */
  private takeInNamesakes(): boolean {
    const { needs } = this.search
    let hasChanged = false
    for (const unit of needs.followers) {
      if (this.chained.has(this.fileOf(unit))) continue
      const dependants = this.namesakesOf(unit)
      const prerequisites = needs.direct(unit).flatMap((each) => this.namesakesOf(each))
      const isAmbiguous = dependants.length > 1 || prerequisites.length > needs.direct(unit).length
      const isBefore = (test: TestId): boolean =>
        keyOf(test) !== keyOf(unit) || dependants.every(({ position }) => test.position < position)
      if (isAmbiguous && !prerequisites.every(isBefore)) {
        this.chain(this.fileOf(unit))
        hasChanged = true
        continue
      }
      for (const each of this.unitsAmong(dependants))
        hasChanged =
          needs.add(
            each,
            this.unitsAmong(prerequisites).filter(({ rank }) => rank < each.rank),
          ) || hasChanged
    }
    return hasChanged
  }

  /** Each test of the file needs the one before it, and the first needs all that the whole file does. */
  private chain(file: Unit): void {
    const units = this.unitsOf([file])
    const outside = this.unitsOf([...this.fileNeeds.before(file)])
    for (const [at, unit] of units.entries()) this.search.needs.set(unit, at > 0 ? units.slice(at - 1, at) : outside)
    this.chained.add(file)
  }

  /** What two tests pull in may clash when their file is selected. Returns whether that made a test need more. */
  private async mendFiles(): Promise<boolean> {
    const { evidence, search } = this
    const questions = this.files.flatMap((file) => {
      const own = this.unitsOf([file])
      const base = search.needs.closure(own).filter((unit) => keyOf(unit) !== keyOf(file))
      const subject = { ...file, rank: own[0]?.rank ?? 0 }
      return base.length > 0 || this.fileNeeds.before(file).size > 0 ? { base, subject } : []
    })
    let hasChanged = false
    for (const file of await search.failing(questions)) {
      const own = this.unitsOf([file])
      const failing = await evidence.failures(testsIn(search.needs.closure(own)))
      const owner = own.find(({ tests }) => failing.includes(tests[0] as TestId)) ?? own[0]
      if (failing.length > 0 && owner && (await search.extend(owner, own))) hasChanged = true
    }
    return hasChanged
  }

  private namesakesOf({ tests }: Unit): readonly TestId[] {
    return this.names.namesakesOf(tests[0] as TestId)
  }

  private unitsAmong(tests: readonly TestId[]): Unit[] {
    return tests.flatMap((test) => this.byTest.get(test) ?? [])
  }
}
