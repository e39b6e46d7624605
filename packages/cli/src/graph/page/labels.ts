import { groupBy } from '@aftertaste/core/util'
import { element } from './dom.ts'
import type { Model, ShownOutcome } from './model.ts'

/** Worst first. Each outcome has a sign of its own, so that colour is never the only signal. */
export const SIGNS: Record<ShownOutcome, string> = { failed: '✕', blocked: '⊘', passed: '✓', 'not run': '○' }
export const CRITICAL_SIGN = '◆'

export function classOf(outcome: ShownOutcome): string {
  return outcome.replace(' ', '-')
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return '<1 ms'
  return milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`
}

/** How many of `tests` had each outcome, worst first. */
export function tally(model: Model, tests: readonly number[]): [ShownOutcome, string][] {
  const groups = groupBy(tests, (id) => model.outcomeOf(id))
  return (Object.keys(SIGNS) as ShownOutcome[]).flatMap((outcome): [ShownOutcome, string][] => {
    const amount = groups.get(outcome)?.length
    return amount ? [[outcome, amount.toLocaleString('en-US')]] : []
  })
}

export function tallyBadges(model: Model, tests: readonly number[], inWords: boolean): HTMLElement[] {
  return tally(model, tests).map(([outcome, amount]) =>
    element('span', `badge ${classOf(outcome)}`, `${SIGNS[outcome]} ${amount}${inWords ? ` ${outcome}` : ''}`),
  )
}

/** A test's marks, as one text or none. */
export function marksOf(model: Model, id: number): string[] {
  const part = model.part(id)
  return part.kind === 'test' && part.marks ? [part.marks] : []
}

/** A part's results in words. `tests` are those of it that are shown. */
export function describe(model: Model, id: number, tests: readonly number[]): string {
  const duration = model.data.results[id]?.duration
  const own = `${model.outcomeOf(id)}${duration === undefined ? '' : ` in ${formatDuration(duration)}`}`
  return [
    ...(model.data.broken.includes(id) ? ['failed to load or in a hook'] : []),
    ...(model.isBox(id) ? tally(model, tests).map(([outcome, amount]) => `${amount} ${outcome}`) : [own]),
    ...marksOf(model, id),
    ...(tests.some((test) => model.criticalTests.has(test)) ? ['on the critical path'] : []),
  ].join(', ')
}
