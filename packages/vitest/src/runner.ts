import '@aftertaste/runtime/natives'
import * as vitest from 'vitest'
import { inject, type TestRunner, vi } from 'vitest'
import { PROVIDED, type Provided } from './provided.ts'
import { adoptHost, hookInto, host } from './worker/private-api.ts'
import { takeStartUp } from './worker/start-up.ts'
import { loadEngine, VitestTestFile } from './worker/test-file.ts'

if (!('TestRunner' in vitest)) adoptHost(await (await import('./worker/private-api-3.ts')).loadHost())

// Where Vite has inlined this module, `vi.resetModules()` would give a later import its own copy of all our state.
if ('env' in import.meta) await loadEngine()

const provided = (): Provided => inject(PROVIDED as never)
const { runner } = provided()
const Base = runner ? (await vi.importActual<{ default: typeof TestRunner }>(runner)).default : host().Runner

/** The project's own runner, or else Vitest's, with each file's declarations honoured. */
export default class AftertasteRunner extends Base {
  constructor(...args: ConstructorParameters<typeof TestRunner>) {
    super(...args)
    hookInto(this, (file) => {
      const { workerConfig } = provided()
      if (workerConfig.savesTimings) Object.assign(file.meta, { aftertasteStartUp: takeStartUp() })
      return new VitestTestFile(file, this, workerConfig)
    })
  }
}
