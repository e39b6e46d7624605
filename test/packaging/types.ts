import { join } from 'node:path'
import { CHECKOUT } from '../harness/hosts.ts'
import type { HostName } from '../harness/index.ts'
import { sh, write } from './consumer.ts'

// Each `@ts-expect-error` fails if the type beside it has decayed to `any`.
const COMMON = `
import { after, inOrderGroup, sequentialGroup } from 'aftertaste'
import { parsePattern, PatternError, printPattern } from 'aftertaste/core'

sequentialGroup('cart', 'AllFinish', () => inOrderGroup('steps', () => after('cart', () => {})))
// @ts-expect-error
sequentialGroup('cart', 'AllFail', () => {})
export const printed: string = printPattern(parsePattern('cart'))
export const offsetOf = (error: unknown): number => (error instanceof PatternError ? error.offset : 0)
// @ts-expect-error
parsePattern('cart').matches({ path: 1 })
`

const SOURCES: Record<HostName, string> = {
  vitest: `${COMMON}
    import { aftertaste } from 'aftertaste/vitest'
    import type { ViteUserConfig } from 'vitest/config' with { 'resolution-mode': 'import' }
    export const config: ViteUserConfig = { plugins: [aftertaste(), aftertaste({ pattern: ['cart'], deps: false })] }
    // @ts-expect-error
    aftertaste({ patern: 'cart' })`,
  jest: `${COMMON}
    import { withAftertaste } from 'aftertaste/jest'
    import Reporter from 'aftertaste/jest/reporter'
    import Sequencer from 'aftertaste/jest/sequencer'
    export const config = withAftertaste({ verbose: true }, { pattern: 'cart' })
    export type Instance = InstanceType<typeof Reporter>
    // @ts-expect-error
    Reporter()
    export type Sort = Sequencer['sort']
    // @ts-expect-error
    export type Missing = Sequencer['missing']
    // @ts-expect-error
    withAftertaste({}, { deps: 'no' })`,
}

/** Vitest's reporter is an ES module, as the class that it extends is. */
const ESM_ONLY: Record<HostName, string> = {
  vitest: `
    import Reporter from 'aftertaste/vitest/reporter'
    export const reporting: ViteUserConfig = { test: { reporters: [new Reporter()] } }
    // @ts-expect-error
    Reporter()`,
  jest: '',
}

const RESOLUTIONS = [
  { module: 'node16', moduleResolution: 'node16', files: ['use.mts', 'use.cts'], compiler: 'current' },
  { module: 'preserve', moduleResolution: 'bundler', files: ['use.ts'], compiler: 'current' },
  // TypeScript 7 has dropped node10, which ts-jest projects still use.
  { module: 'commonjs', moduleResolution: 'node10', files: ['use.ts'], compiler: 'installed' },
] as const

/** What tsc says about the user's code and our declarations. The hosts' own declarations are not ours to judge. */
export function typeErrors(root: string, host: HostName): string[] {
  const esm = SOURCES[host] + ESM_ONLY[host]
  write(root, { 'use.ts': esm, 'use.mts': esm, 'use.cts': SOURCES[host] })
  return RESOLUTIONS.flatMap(({ files, compiler, ...resolution }) => {
    const options = { ...resolution, target: 'es2022', strict: true, esModuleInterop: true, noEmit: true, types: [] }
    write(root, { 'tsconfig.types.json': JSON.stringify({ compilerOptions: options, files }) })
    const tsc = join(compiler === 'current' ? CHECKOUT : root, 'node_modules/typescript/bin/tsc')
    const { status, output } = sh(root, `node "${tsc}" --project tsconfig.types.json --pretty false`)
    const errors = output.split('\n').filter((line) => line.includes('error TS'))
    if (status !== 0 && errors.length === 0) throw new Error(`tsc did not run:\n${output}`)
    return errors
      .filter((line) => !line.startsWith('node_modules/') || line.includes('node_modules/aftertaste/'))
      .map((line) => `${resolution.moduleResolution}: ${line}`)
  })
}
