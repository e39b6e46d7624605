import type { Run } from '@aftertaste/coordinator/run'
import { parsedPattern, type Settings } from '@aftertaste/coordinator/settings'
import { type FileName, nameOfFile, nameOfRule } from '@aftertaste/core/model'
import { mayMatchSketch } from '@aftertaste/core/pattern'
import { subjectsOf } from '@aftertaste/core/plan'
import { count, groupBy } from '@aftertaste/core/util'
import type { Files } from './files.ts'

/**
 * An error for each runner that does not extend jest-runner, and would run tests that a pattern or a rule covers. If a
 * file shows no test, or another project runs it, such a runner is assumed only to check the file, as a linter does.
 */
export async function unsteerableErrors(run: Run, files: Files, settings: Settings): Promise<string[]> {
  const covered = run.others.filter((other) => needOf(other, settings) && run.declaresTests(other))
  const steered = new Set(covered.length > 0 ? (await files.listAll('own')).map(({ path }) => path) : [])
  const refused = covered.filter(({ path }) => !steered.has(path))
  return [...groupBy(refused, (other) => files.testOf(other).context.config.runner)].map(
    ([runner, [first, ...rest]]) => {
      const more = rest.length > 0 ? ` and ${count(rest.length, 'more file')}` : ''
      return (
        `aftertaste cannot apply ${needOf(first as FileName, settings)} to ${nameOfFile(first as FileName)}${more}, ` +
        `as the runner ${runner} does not extend jest-runner.\n` +
        'Use a runner that does, or leave that project out: with --selectProjects, PROJECT in the pattern, or `project` in the rule.'
      )
    },
  )
}

function needOf(name: FileName, { patterns, rules }: Settings): string | undefined {
  if (patterns.some((given) => mayMatchSketch(parsedPattern(given), name) !== 'yes')) return 'the pattern'
  return rules.flatMap((rule) => (subjectsOf(rule).fileMatcher.covers(name) ? nameOfRule(rule) : []))[0]
}
