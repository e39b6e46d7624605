// A test file may fake the timers before the engine, which is started lazily, has read them.
import '../stand-ins/natives.ts'
import { findBridge } from '@aftertaste/runtime/collect/bridge'
import { inject, type TestRunner } from 'vitest'
import { PROVIDED, type Provided } from '../../provided.ts'
import { hookInto } from '../../worker/private-api.ts'
import { VitestTestFile } from '../../worker/test-file.ts'
import { onRunner } from './private-api.ts'
import { refuseOutsideNeeds } from './refusals.ts'

onRunner((runner) => {
  hookInto(runner, (file) => {
    const { workerConfig }: Provided = inject(PROVIDED as never)
    const handler = new VitestTestFile(file, runner, workerConfig)
    const bridge = findBridge()
    if (bridge) refuseOutsideNeeds(bridge)
    return handler
  })
  hideOwnFrames(runner)
})

/** Vitest would show our frame as the place where a file failed to load. */
function hideOwnFrames(runner: TestRunner): void {
  const importFile = runner.importFile.bind(runner)
  runner.importFile = async (...args) => {
    try {
      return await importFile(...args)
    } catch (error) {
      if (error instanceof Error) error.stack = error.stack?.replace(/\n.*\/vitest-browser-page\.js.*/g, '')
      throw error
    }
  }
}

/** The page loads this module as a snapshot serializer, since a setup file comes after its runner has opened a file. */
const serializer: { test(): boolean; serialize(): string } = { test: () => false, serialize: () => '' }
export default serializer
