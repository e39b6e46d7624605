import { listFile } from '@aftertaste/core/listing'
import { HOLE } from '@aftertaste/core/sketch'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { load, program, unknowns } from './reading-programs.ts'
import { read } from './reading-project.ts'

it.each(['vitest', 'jest'])('a sketch stands for what loading declares in %s', (host) => {
  let exact = 0
  const property = fc.property(program, fc.array(unknowns, { minLength: 4, maxLength: 4 }), (source, runs) => {
    const sketched = listFile(read(source, host).tree).tests.map(({ path, node }) => {
      const text = path.join('/').replace(/[.[\]]/g, '\\$&')
      return { node, form: new RegExp(`^${text.replaceAll(HOLE, node.open ? '.*' : '[^/]*')}$`) }
    })
    const certain = sketched.filter(({ node }) => !node.doubt)
    if (certain.length === sketched.length) exact++
    for (const u of runs) {
      const paths = load(source, u, host)
      expect(paths.filter((path) => !sketched.some(({ form }) => form.test(path)))).toEqual([])
      const found = paths.reduce((count, path) => count + Number(certain[count]?.form.test(path) ?? false), 0)
      expect(found).toBe(certain.length)
      if (certain.length === sketched.length) expect(paths).toHaveLength(certain.length)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(exact).toBeGreaterThan(50)
})
