import { realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { listFile, type Test } from '@aftertaste/core/listing'
import { remember } from '@aftertaste/core/multimap'
import { mayMatch, type Pattern } from '@aftertaste/core/pattern/index'
import { HOLE } from '@aftertaste/core/sketch'
import { attempt } from '../disk.ts'
import type { SuiteFile } from '../host.ts'
import type { Reader } from '../reading/index.ts'
import { sketched } from './outline.ts'

/** Tells, from source alone, which files may hold a test that the patterns match. It builds no graph. */
export class Sieve {
  private readonly reader: Reader
  private readonly patterns: readonly Pattern[]
  private readonly reasons = new Map<SuiteFile, string | undefined>()
  private readonly realPaths = new Map<string, string>()

  constructor(reader: Reader, patterns: readonly Pattern[]) {
    this.reader = reader
    this.patterns = patterns.filter(({ text }) => text !== '')
  }

  keeps(file: SuiteFile): boolean {
    return this.patterns.length === 0 || this.whyKept(file) !== undefined
  }

  /** `undefined` if the file is proved to hold no match, or there is no pattern. */
  whyKept(file: SuiteFile): string | undefined {
    if (this.patterns.length === 0) return undefined
    return remember(this.reasons, file, () => this.bySetUp(file) ?? this.bySource(file))
  }

  private bySource(file: SuiteFile): string | undefined {
    if (this.reader.hasInSourceTests(file.path)) return 'it has in-source tests'
    const tests = this.testsOf(file.path, file)
    if (tests.length === 0) return 'its source shows no test, so a transform may add some'
    // After a test that may be declared any number of times, positions are unknown.
    let isPlaced = !file.setUp?.some((path) => this.testsOf(path, file).length > 0)
    for (const test of tests) {
      isPlaced &&= !sketched(test).doubt
      if (this.mayMatch(test, isPlaced)) return describe(test)
    }
    return undefined
  }

  private bySetUp(file: SuiteFile): string | undefined {
    for (const path of file.setUp ?? []) {
      const why = this.influenceOf(path, file)
      if (why) return `the setup file ${basename(path)} ${why}`
    }
    return undefined
  }

  private influenceOf(setUp: string, file: SuiteFile): string | undefined {
    const { replaces, mocks } = this.reader.findings(this.realPathOf(setUp))
    if (replaces) return replaces
    const inputs = mocks.length > 0 ? this.reader.findings(file.path).inputs : []
    const mocked = inputs.find(([[kind, path]]) => kind === 'text' && mocks.includes(path))
    if (mocked) return `mocks ${basename(mocked[0][1])}`
    const test = this.testsOf(setUp, file).find((each) => sketched(each).doubt || this.mayMatch(each, false))
    return test && `may declare a match: ${describe(test)}`
  }

  /** The tests that the source at `path` declares when `file` is loaded. */
  private testsOf(path: string, file: SuiteFile): readonly Test[] {
    const source = path === file.path ? path : this.realPathOf(path)
    return listFile(this.reader.sketch({ path: source, file: file.file, project: file.project }).tree).tests
  }

  /** A setup file in a package resolves its imports from where it really is. */
  private realPathOf(path: string): string {
    return remember(this.realPaths, path, () => attempt(() => realpathSync.native(path)) ?? path)
  }

  private mayMatch(test: Test, isPlaced: boolean): boolean {
    const { path, file, project, position } = test
    const subject = { path, file, project, open: sketched(test).open, position: isPlaced ? position : undefined }
    return this.patterns.every((pattern) => mayMatch(pattern, subject) !== 'no')
  }
}

function describe(test: Test): string {
  const { open, doubt } = sketched(test)
  if (open && doubt) return /^(?:calls|imports|declares|may|stores|uses|is) /.test(doubt) ? `it ${doubt}` : doubt
  const name = `"${test.path.join(' > ').replaceAll(HOLE, '…')}"`
  if (doubt) return `${name} ${doubt}`
  return test.path.some((part) => part.includes(HOLE)) ? `the name ${name} is only partly known` : `${name} may match`
}
