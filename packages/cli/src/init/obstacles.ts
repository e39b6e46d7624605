import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'
import { findPackage, readManifest } from '@aftertaste/coordinator/settings'
import { isWrapper } from '@aftertaste/coordinator/summary'
import { visible } from '@aftertaste/core/util'
import { JEST } from '@aftertaste/jest/versions'
import { SEQUENCER } from './edit-jest.ts'
import { flagValue } from './test-script.ts'
import type { TestScript } from './try-it.ts'

/** Throws if the script ends in a wrapper whose own Jest is too old, whichever Jest the project has beside it. */
export function checkWrapper({ program }: TestScript, cwd: string): void {
  const wrapper = isWrapper(program) && findPackage(program, cwd)
  const jest = wrapper && findPackage('jest', realpathSync(wrapper))
  if (!jest) return
  const version = String(readManifest(join(jest, 'package.json')).fields.version)
  JEST.checkInstallation({ version, folder: jest, bin: program })
}

/**
 * If the script would not use an edit of the config, what to tell the user in its place: nothing, if the script has
 * aftertaste already.
 */
export function obstaclesIn(
  host: HostName,
  script: TestScript,
  config: { isNew: boolean; isNamed: boolean },
): string[] | undefined {
  const name = `the script "${visible(script.last)}"`
  const sequencer = host === 'jest' ? flagValue(script, '--testSequencer', '--test-sequencer') : undefined
  const given = script.is === 'launcher' && !config.isNamed ? flagValue(script, '--config', '-c') : undefined
  const isWrapped = host === 'jest' && config.isNew && isWrapper(script.program)
  if (script.is === 'command') return undefined
  if ((isWrapped || given) && script.args.some((arg) => arg.includes(SEQUENCER))) return []
  if (sequencer && sequencer !== SEQUENCER)
    return [
      `No config was edited, as --testSequencer in ${name} overrides it. Start that script with aftertaste in place of jest, which keeps both sequencers.`,
    ]
  if (isWrapped || given?.startsWith('{')) {
    const why = given ? 'the script has its own' : `it would replace the one that ${visible(script.program)} brings`
    return [`No Jest config was created, as ${why}. Add this to ${name}:\n\n  --testSequencer=${SEQUENCER}`]
  }
  if (!given) return undefined
  return [
    `No config was edited, as ${name} gives --config ${visible(given)}, which is no file here. Name the file: aftertaste init --config <file>`,
  ]
}
