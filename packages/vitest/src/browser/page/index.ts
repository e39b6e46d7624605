// Captures the timers first, since a test file may fake them before the lazily loaded engine reads them.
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

/**
 * A serializer that matches nothing. The page loads this module as a snapshot serializer, because a setup file would
 * load too late: after the runner has opened a test file.
 */
const serializer: { test(): boolean; serialize(): string } = { test: () => false, serialize: () => '' }
export default serializer
