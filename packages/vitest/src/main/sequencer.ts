import type { TestSequencer, TestSpecification, Vitest } from 'vitest/node'

/** Marks a list of files that is in its order already, and a sequencer that knows the mark. */
const SORTED = Symbol.for('aftertaste.vitest.sorted')

export function sequencerOf(vitest: Vitest): TestSequencer {
  return new vitest.config.sequence.sequencer(vitest)
}

/** Whether the run's sequencer has another `sort` or `shard` than Vitest's usual one. A shuffle has its own `sort`. */
export function hasOwn(sequencer: TestSequencer, method: keyof TestSequencer): boolean {
  let usual = Object.getPrototypeOf(sequencer)
  while (usual && !(Object.hasOwn(usual, 'constructor') && usual.constructor.name === 'BaseSequencer'))
    usual = Object.getPrototypeOf(usual)
  return sequencer[method] !== usual?.[method]
}

/** Keeps the pool from sorting `specs` again: a shuffle would undo the order, and a filter might drop more. */
export function asSorted(vitest: Vitest, specs: TestSpecification[]): TestSpecification[] {
  const prototype: TestSequencer = vitest.config.sequence.sequencer.prototype
  const { sort } = prototype
  if (sort && !Object.hasOwn(prototype, SORTED)) {
    Object.defineProperty(prototype, SORTED, { value: true })
    prototype.sort = function (files) {
      return SORTED in files ? files : sort.call(this, files)
    }
  }
  return Object.defineProperty(specs, SORTED, { value: true })
}
