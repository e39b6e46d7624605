import type { TestSequencer, TestSpecification, Vitest } from 'vitest/node'

/** Marks the files that have been sorted already, and a sequencer whose `sort` has been patched to leave them alone. */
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

/**
 * Keeps the pool from sorting `specs` again, until the returned function is called. A sequencer that shuffles would
 * undo the order, and one that filters would drop more files.
 */
export function keepSorted(vitest: Vitest, specs: readonly TestSpecification[]): () => void {
  const prototype: TestSequencer = vitest.config.sequence.sequencer.prototype
  const { sort } = prototype
  if (sort && !Object.hasOwn(prototype, SORTED)) {
    Object.defineProperty(prototype, SORTED, { value: true })
    prototype.sort = function (files) {
      return files.length > 0 && files.every((spec) => SORTED in spec) ? files : sort.call(this, files)
    }
  }
  for (const spec of specs) Object.defineProperty(spec, SORTED, { value: true, configurable: true })
  return () => {
    for (const spec of specs) Reflect.deleteProperty(spec, SORTED)
  }
}
