import type { TestSpecification } from 'vitest/node'

export type Specs = TestSpecification[]

/** The object that Vitest gives its files to, `vitest.pool`. */
export interface Pool {
  runTests(specs: Specs, invalidates?: string[]): Promise<void>
  close?(): Promise<void>
}
