import { expect, it } from 'vitest'
import { Bisector, Evidence } from '../../../packages/search/src/index.ts'
import {
  detectIn,
  randomFrom,
  SimulatedLab,
  suiteWithPrerequisites,
} from '../../../packages/search/test/simulated-suite.ts'
import { scaled } from '../benchmark.ts'

/** The runs of the whole suite with which `detect` ends. */
const LAST_RUNS = 3

const verdict = (runs: number, limit: number): string => `${runs <= limit ? 'within' : 'OVER'} ${Math.floor(limit)}`
const print = (title: string, lines: string[]): void =>
  console.log(`\n${title}\n${lines.map((line) => `  ${line}\n`).join('')}`)

function inFiles(tests: object[], size: number): object[] {
  const length = Math.ceil(tests.length / size)
  return Array.from({ length }, (_, at) => ({ file: `f${at}`, tests: tests.slice(at * size, (at + 1) * size) }))
}

async function bisectLast(tests: object[]) {
  const lab = new SimulatedLab(inFiles(tests, 20))
  return { answer: await new Bisector(new Evidence(lab), lab.tests, lab.tests.at(-1)).run(), lab }
}

it('search: bisect', async () => {
  const random = randomFrom(1)
  const lines: string[] = []
  for (const size of [16, 100, 1000, 10_000]) {
    for (const culprits of [1, 2, 3]) {
      let most = 0
      for (let round = 0; round < scaled(100); round++) {
        const places = new Set<number>()
        while (places.size < culprits) places.add(Math.floor(random() * (size - 1)))
        const tests = Array.from({ length: size - 1 }, (_, at) => (places.has(at) ? { sets: [`fact ${at}`] } : {}))
        const facts = [...places].map((at) => `fact ${at}`)
        const isBroken = culprits === 1 && round % 2 === 1
        const { answer, lab } = await bisectLast([
          ...tests,
          isBroken ? { forbids: facts } : { needs: facts.map((fact) => [fact]) },
        ])
        expect(new Set(answer.tests.map((test) => lab.tests.indexOf(test)))).toEqual(places)
        most = Math.max(most, lab.runs)
      }
      lines.push(
        `${size} tests, ${culprits} culprits: at most ${most} runs, ${verdict(most, culprits * (2 * Math.log2(size) + 4))}`,
      )
    }
  }
  print('search, bisect', lines)
})

it('search: detect', async () => {
  const lines: string[] = []
  for (const [files, size, across] of [
    [50, 20, 0.2],
    [100, 10, 0.2],
    [10, 100, 0.2],
    [1, 1000, 0],
    [50, 20, 1],
  ]) {
    const counts = { all: [], files: [] }
    for (let seed = 1; seed <= scaled(20); seed++) {
      for (const [mode, runs] of Object.entries(counts)) {
        const lab = new SimulatedLab(suiteWithPrerequisites({ files, size, across, share: 0.05, seed }))
        const { findings } = await detectIn(lab, { isFilesOnly: mode === 'files' })
        runs.push(lab.runs + LAST_RUNS)
        if (mode === 'files') continue
        const closureOf = (test) => [test, ...(findings.testNeeds.get(test) ?? []).flatMap(closureOf)]
        const alone = (test) => lab.evaluate(lab.tests.filter(Set.prototype.has, new Set(closureOf(test))))
        expect(lab.tests.filter((test) => !alone(test).has(test))).toEqual([])
      }
    }
    const [all, onlyFiles] = Object.values(counts).map((runs) => runs.toSorted((left, right) => left - right))
    const median = (runs: number[]): number => runs[runs.length >> 1]
    lines.push(
      `${files} files of ${size}, ${across * 100}% across files: median ${median(all)} runs, at most ${all.at(-1)}, ${verdict(all.at(-1), 300)}; ${median(onlyFiles)} with --files`,
    )
  }
  print('search, detect', lines)
})

it('search: flaky tests', async () => {
  const random = randomFrom(1)
  const rounds = scaled(2000)
  const lines: string[] = []
  for (const size of [16, 100]) {
    for (const odds of [0.5, 0.1]) {
      const blamed = { bisect: 0, detect: 0 }
      for (let round = 0; round < rounds; round++) {
        const tests = [...Array.from({ length: size - 1 }, () => ({})), { isFlaky: () => random() < odds }]
        if ((await bisectLast(tests)).answer.tests) blamed.bisect++
        if ((await detectIn(new SimulatedLab(inFiles(tests, size / 4)))).rules.length > 0) blamed.detect++
      }
      const shares = Object.entries(blamed).map(([name, times]) => `${name} ${((100 * times) / rounds).toFixed(2)}%`)
      lines.push(
        `${size} tests, of which one fails ${odds * 100}% of its runs. A cause is named by ${shares.join(', ')}`,
      )
    }
  }
  print('search, flaky tests', lines)
})
