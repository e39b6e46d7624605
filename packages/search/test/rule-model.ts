// What rules do to a simulated suite, worked out by the planner that real runs use.

import { indexFile } from '@aftertaste/core/model'
import { lockRulesOf, planSuite } from '@aftertaste/core/plan'
import { readConfigRules } from '@aftertaste/core/validate'
import { byFile } from './simulated-suite.ts'

export class RuleModel {
  constructor(lab, rules) {
    this.lab = lab
    this.rules = readConfigRules(JSON.parse(JSON.stringify(rules)), 'the found rules')
    this.byFile = byFile(lab.tests)
    this.files = [...this.byFile.keys()]
    this.indexedFiles = Array.from(this.byFile, ([file, tests]) =>
      indexFile({ kind: 'file', file, children: tests.map(({ path }) => ({ kind: 'test', name: path[0] })) }),
    )
    const { graph } = this.#plan(lab.tests)
    this.waitsFor = new Map(
      this.indexedFiles.map(({ file, tests }) => {
        const reached = new Set(tests.map((test) => graph.vertexOf(test)))
        for (const { needs } of reached) for (const { prerequisite } of needs) reached.add(prerequisite)
        return [file, new Set([...reached].flatMap(({ test }) => (test && test.file !== file ? test.file : [])))]
      }),
    )
  }

  /** Each order in which a run that selects `matched` may take its tests, a file at a time. */
  *runsOf(matched) {
    const selected = byFile(this.#plan(matched).order.map(({ file, position }) => this.byFile.get(file)[position - 1]))
    for (const files of this.#ordersOf([...selected.keys()])) yield files.flatMap((file) => selected.get(file))
  }

  mayOverlap(left, right) {
    const locksOf = (file) =>
      lockRulesOf({ file, project: '' }, this.rules).flatMap(({ lock }) => lock.map(({ name }) => name))
    const isOrdered = this.waitsFor.get(left).has(right) || this.waitsFor.get(right).has(left)
    return !isOrdered && !locksOf(left).some((name) => locksOf(right).includes(name))
  }

  *#ordersOf(files) {
    if (files.length === 0) yield []
    for (const first of files.filter((file) => !files.some((other) => this.waitsFor.get(file).has(other)))) {
      for (const rest of this.#ordersOf(files.filter((file) => file !== first))) yield [first, ...rest]
    }
  }

  #plan(tests) {
    const { indexedFiles, rules, files } = this
    const matched = tests.map(({ file, position }) => indexedFiles[files.indexOf(file)].tests[position - 1])
    const plan = planSuite({ indexedFiles, matched, deps: true, rules })
    if (plan.problems) throw new Error(plan.problems.map(({ message }) => message).join('\n'))
    return plan
  }
}
