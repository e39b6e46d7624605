import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { visible } from '@aftertaste/core/util'
import type { GlobalConfig, JestFileResult } from '../host-types.ts'

type Reporter = readonly [path: string, options: object]

const JEST_JUNIT = /[\\/]jest-junit[\\/]index\.js$/
/** Outside CDATA, which holds what tests logged, every `<` is markup. */
const SKIPPED = /<!\[CDATA\[.*?\]\]>|<skipped\/>/gs

/**
 * jest-junit writes a bare `<skipped/>`, and none of its options reaches the `message` that CI servers show. This
 * resolves with a function that adds each reason to the report, once that is written.
 */
export async function junitReasons(config: GlobalConfig): Promise<(results: readonly JestFileResult[]) => void> {
  const used = (config.reporters ?? []).filter(([path]) => JEST_JUNIT.test(path))
  const paths = await Promise.all(used.map((reporter) => outputOf(reporter, config.rootDir).catch(() => undefined)))
  return (results) => {
    const reasons = results.flatMap(({ testResults }) =>
      testResults.filter(({ status }) => status === 'pending').map(({ meta }) => meta?.aftertaste?.reason),
    )
    if (reasons.some(Boolean)) for (const path of paths) if (path) amend(path, reasons)
  }
}

/** The report's path. jest-junit itself is asked, as the path can come from its options, package.json or a variable. */
async function outputOf([path, given]: Reporter, root: string): Promise<string | undefined> {
  const load = createRequire(path)
  const options = load('./utils/getOptions').options(given)
  return options.uniqueOutputName === 'true' && !options.outputFile
    ? undefined
    : load('./utils/getOutputPath')(options, root)
}

function amend(path: string, reasons: readonly (string | undefined)[]): void {
  try {
    writeFileSync(path, withReasons(readFileSync(path, 'utf8'), reasons))
  } catch (error) {
    process.stderr.write(`aftertaste could not add its reasons to the JUnit report: ${(error as Error).message}\n`)
  }
}

/** `reasons` has an item for each skipped test, in order. A report with any other number of them is left as it is. */
function withReasons(xml: string, reasons: readonly (string | undefined)[]): string {
  let next = 0
  const amended = xml.replace(SKIPPED, (found) => {
    const reason = found === '<skipped/>' ? reasons[next++] : undefined
    return reason ? `<skipped message="${escaped(reason)}"/>` : found
  })
  return next === reasons.length ? amended : xml
}

function escaped(text: string): string {
  return visible(text)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`)
}
