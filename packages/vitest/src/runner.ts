import { inject, type TestRunner, vi } from 'vitest'
import { PROVIDED, type Provided } from './provided.ts'
import { hookInto, host } from './worker/private-api.ts'
import { TestFile } from './worker/test-file.ts'

const provided = (): Provided => inject(PROVIDED as never)
const { runner } = provided()
const Base = runner ? (await vi.importActual<{ default: typeof TestRunner }>(runner)).default : host.Runner

/** The project's own runner, or else Vitest's, with each file's declarations honoured. */
export default class AftertasteRunner extends Base {
  constructor(...args: ConstructorParameters<typeof TestRunner>) {
    super(...args)
    hookInto(this, (file) => new TestFile(file, this.config, provided().briefing))
  }
}
