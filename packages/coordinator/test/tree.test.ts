import type { TestId } from '@aftertaste/core/model/ids'
import type { Status } from '@aftertaste/core/model/status'
import { displayOf, type Output } from '@aftertaste/reporter/display'
import { fit, widthOf } from '@aftertaste/reporter/fit'
import type { FileItem } from '@aftertaste/reporter/items'
import { Lines } from '@aftertaste/reporter/lines'
import { TreeModel } from '@aftertaste/reporter/model'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { RunEvent } from '../src/events.ts'
import type { HostTestResult } from '../src/results.ts'

const FILE = { file: 'a.test.ts', project: '' }
const START: RunEvent = { type: 'start', host: 'vitest', root: '/', hideSuccesses: false }
const PASSED: Status = { state: 'done', outcome: 'passed' }

const id = (position: number, ...path: string[]): TestId => ({ ...FILE, path, position })
const status = (test: TestId, given: Status): RunEvent => ({ type: 'status', test, status: given })
const waiting = (test: TestId, ...waitingFor: TestId[]): RunEvent => status(test, { state: 'waiting', waitingFor })
const result = (...tests: HostTestResult[]): RunEvent => ({ type: 'result', result: { ...FILE, broken: false, tests } })

function modelOf(events: RunEvent[], keep = false): TreeModel {
  const model = new TreeModel({ keep })
  for (const event of [START, ...events]) model.apply(event)
  return model
}

const finished = (model: TreeModel): string[] => new Lines(model, false).finished(model.file(FILE) as FileItem)
const live = (model: TreeModel, columns = 80, rows = 20): string[] => new Lines(model, false).live(columns, rows)

describe('the model', () => {
  it('keeps the order of declaration, and tests with equal paths apart', () => {
    const tests = [id(1, 'g', 'same'), id(2, 'g', 'same'), id(3, 'g'), id(4, 'g', 'last')]
    expect(finished(modelOf([...tests.toReversed().map((test) => status(test, PASSED)), result()]))).toEqual([
      '✓ a.test.ts  4 passed',
      '  ✓ g',
      '    ✓ same',
      '    ✓ same',
      '  ✓ g',
      '  ✓ g',
      '    ✓ last',
    ])
  })

  it('names only the prerequisites that have not ended', () => {
    const [one, two, three] = [id(1, 'one'), id(2, 'two'), id(3, 'three')]
    const model = modelOf([waiting(one), waiting(two), waiting(three, one, two)])
    expect(live(model)).toContain('  ○ three  waiting for one and two')
    model.apply(status(one, PASSED))
    expect(live(model)).toContain('  ○ three  waiting for two')
    expect(model.totals).toMatchObject({ passed: 1, waiting: 2 })
  })

  it.each([
    [true, { passed: 1, failed: 1, idle: 1 }],
    [false, { passed: 1, failed: 0, idle: 2 }],
  ])('with keep: %s, a rerun that leaves out a test that has moved gives %o', (keep, totals) => {
    const first = result({ ...id(1, 'old'), outcome: 'failed' }, { ...id(2, 'gone'), outcome: 'passed' })
    const second = result(
      { ...id(1, 'new'), outcome: 'passed' },
      { ...id(2, 'old'), outcome: 'skipped' },
      { ...id(3, 'never run'), outcome: 'skipped' },
    )
    const model = modelOf([first, START, status(id(1, 'new'), PASSED), second], keep)
    expect(model.totals).toMatchObject(totals)
    expect(model.test(id(2))).toMatchObject({ name: 'old', state: keep ? 'failed' : 'idle' })
  })

  it('forgets a file that was expected and never ran', () => {
    const model = modelOf([
      { type: 'file', name: FILE, state: 'queued' },
      { type: 'end', failed: false, text: '' },
    ])
    expect(model.files).toEqual([])
  })
})

describe('the live lines', () => {
  it('keep the running test in sight, with its groups, and count what does not fit', () => {
    const tests = Array.from({ length: 50 }, (_, index) => id(index + 1, 'g', `t${index + 1}`))
    const model = modelOf([
      ...tests.map((test, index) => (index < 30 ? status(test, PASSED) : waiting(test))),
      status(tests[30] as TestId, { state: 'running', progress: { text: 'copying', fraction: 0.5 } }),
      { type: 'file', name: { ...FILE, file: 'b.test.ts' }, state: 'waiting', waitingFor: [FILE] },
    ])
    expect(live(model, 80, 6)).toEqual([
      '● a.test.ts  30 passed, 1 running, 19 waiting',
      '  ● g',
      '    ● t31  50% copying █████░░░░░',
      '    ○ t32  waiting',
      '○ b.test.ts  waiting for a.test.ts',
      '30 passed, 1 running, 19 waiting · 48 more lines',
    ])
  })

  it('fit any window, and hold no control character', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', ' ', '漢', '👩‍👩‍👧', 'é', '\n', '\t', '\x1b[2J'),
      maxLength: 30,
    })
    const paths = fc.array(fc.array(text, { minLength: 1, maxLength: 6 }), { maxLength: 12 })
    const fits = (all: string[][], progress: string, columns: number, rows: number): void => {
      const running: Status = { state: 'running', progress: { text: progress } }
      const lines = live(modelOf(all.map((path, at) => status(id(at + 1, ...path), running))), columns, rows)
      expect(lines.length).toBeLessThanOrEqual(rows)
      expect(lines.filter((line) => widthOf(line) > columns || /\p{Cc}/u.test(line))).toEqual([])
    }
    fc.assert(fc.property(paths, text, fc.integer({ min: 2, max: 60 }), fc.integer({ min: 1, max: 15 }), fits))
  })
})

it.each([
  ['abc', 3, 'abc'],
  ['abcd', 3, 'ab…'],
  ['漢字漢字', 4, '漢…'],
  ['👩‍👩‍👧👩‍👩‍👧', 3, '👩‍👩‍👧…'],
  ['漢', 1, '…'],
  ['a', 0, ''],
])('fits %s into %i columns as %s', (text, width, fitted) => {
  expect(fit(text, width)).toBe(fitted)
})

it.each([
  [true, {}, { isLive: true, hasColour: true }],
  [true, { NO_COLOR: '1' }, { isLive: true, hasColour: false }],
  [true, { CI: 'true' }, { isLive: false, hasColour: false }],
  [true, { CI: 'false' }, { isLive: true, hasColour: true }],
  [true, { TERM: 'dumb' }, { isLive: false, hasColour: false }],
  [false, {}, { isLive: false, hasColour: false }],
  [false, { FORCE_COLOR: '1' }, { isLive: false, hasColour: true }],
])('on a terminal: %s, with %o, shows %o', (isTTY, env, display) => {
  expect(displayOf([{ isTTY } as Output], env)).toEqual(display)
})
