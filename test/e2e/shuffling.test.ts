import { expect } from 'vitest'
import { expectInOrder, type Host, sharedRun } from '../harness/index.ts'

const numbered = (prefix: string): string[] => Array.from({ length: 12 }, (_, n) => `${prefix}${n}`)
const declare = (names: string[]): string => names.map((name) => `it('${name}', () => trace('${name}'))`).join('\n')

for (const seed of [1, 2]) {
  const options = (host: Host) => ({
    args: host.pick({
      vitest: ['--sequence.shuffle.tests', `--sequence.seed=${seed}`],
      jest: ['--randomize', `--seed=${seed}`],
    }),
  })

  sharedRun(`shuffling with seed ${seed}`, options, ({ scenario }) => {
    scenario(
      'groups keep their order',
      `sequentialGroup('chain', () => { ${declare(numbered('s'))} })
      inOrderGroup('order', () => { ${declare(numbered('o'))} })`,
      (file) => {
        expectInOrder(file.trace, numbered('s'))
        expectInOrder(file.trace, numbered('o'))
      },
    )

    scenario(
      'tests that no declaration touches are still shuffled',
      `${declare(numbered('u'))}
      after('target', () => { ${declare(['dependant'])} })
      ${declare(['target'])}`,
      (file) => {
        const untouched = file.trace.filter((event) => event.startsWith('u'))
        expect(untouched).not.toEqual(numbered('u'))
        expect(untouched.toSorted()).toEqual(numbered('u').sort())
        expectInOrder(file.trace, ['target', 'dependant'])
      },
    )

    scenario(
      'the tests of one step are shuffled within it',
      `sequentialGroup('g', () => {
        ${declare(['first'])}
        describe('step', () => { ${declare(numbered('m'))} })
        ${declare(['last'])}
      })`,
      ({ trace }) => {
        expect([trace[0], trace.at(-1)]).toEqual(['first', 'last'])
        expect(trace.slice(1, -1)).not.toEqual(numbered('m'))
        expect(trace.slice(1, -1).sort()).toEqual(numbered('m').sort())
      },
    )

    scenario(
      'groups that interleave keep their order and run their hooks once',
      `describe('A', () => {
        beforeAll(() => trace('opens'))
        afterAll(() => trace('closes'))
        ${declare(['a1'])}
        after('b1', () => { ${declare(['a2'])} })
      })
      describe('B', () => {
        after('a1', () => { ${declare(['b1'])} })
        after('a2', () => { ${declare(['b2'])} })
      })`,
      (file) => expect(file.trace).toEqual(['opens', 'a1', 'b1', 'a2', 'closes', 'b2']),
    )

    scenario(
      'FNR counts tests as they were declared',
      `it('fails', () => boom())
      ${declare(numbered('u'))}
      after('FNR == 1', () => { it('dependant', () => {}) })`,
      (file) => expect(file.reasons).toEqual({ dependant: 'blocked by fails' }),
    )
  })
}
