import type { HostName } from '@aftertaste/coordinator/host'
import { shellOf } from '@aftertaste/coordinator/summary'
import { visible } from '@aftertaste/core/util'
import type { PackageManager } from '../package-manager.ts'
import { quoted } from '../words.ts'
import type { ScriptEnd } from './test-script.ts'

/** The script that runs a config. */
export interface TestScript extends ScriptEnd {
  readonly name: string
}

/** How to give a pattern in this project. `hostFlags` are what a command without the script needs. */
export function howToSelect(
  host: HostName,
  manager: PackageManager,
  script: TestScript | undefined,
  hostFlags: string,
): string {
  const intro = 'To run the tests whose names hold "checkout"'
  if (!script) return `${intro}: ${manager.exec} aftertaste${hostFlags} -p checkout`
  const line = scriptLine(manager, script.name)
  if (script.is === 'command' || (script.is === 'launcher' && manager.usesBinFolder))
    return `${intro}: ${line}${manager.beforeFlags} --pattern checkout`
  const why =
    script.is === 'launcher'
      ? `Yarn 2 and later start ${host} itself`
      : `it ends in ${visible(script.program)}, not in the ${host} of node_modules/.bin`
  const command = shellOf(process.platform).withVariables({ AFTERTASTE_PATTERN: 'checkout' }, line)
  return `--pattern does not reach aftertaste through the script "${visible(script.name)}", as ${why}.\n${intro}: ${command}`
}

function scriptLine({ run }: PackageManager, name: string): string {
  return `${run} ${quoted(name)}`.replace(/^npm run test$/, 'npm test')
}
