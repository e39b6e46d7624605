import type { Link } from './graph.ts'
import { patternOf, selectorOf } from './links.ts'
import { count, type FileName, nameOfFile } from './names.ts'
import { nearest } from './nearest.ts'
import { describeNoMatch, type Subject } from './pattern/index.ts'
import type { Problem } from './problem.ts'

/** For a target that matches none of `searched`, the tests that it was tried on. */
export function noMatchProblem(link: Link, searched: readonly Subject[]): Problem {
  if (!selectorOf(link.target)) {
    return problemOf(link, [
      `The target of ${link.label} holds no test outside the block. Give it a group that has tests.`,
    ])
  }
  const own = new Set<Subject>(link.dependants)
  const others = searched.filter((test) => !own.has(test))
  const pattern = patternOf(link)
  const matchesItself = searched.some((test) => pattern.matches(test))
  return problemOf(link, [
    `The target of ${link.label} matches no test, out of ${count(others.length, 'test')}.`,
    ...(matchesItself ? [`The tests ${link.except ? 'of a rule' : 'inside the block'} are never its targets.`] : []),
    ...describeNoMatch([pattern], others),
  ])
}

/** For a target whose `files` and `project` fit none of `suite`. */
export function noFileProblem(link: Link, suite: readonly FileName[]): Problem {
  const { files = '**', project = link.listing.project } = selectorOf(link.target) ?? {}
  const projects = [...new Set(suite.map((name) => name.project))]
  if (!projects.includes(project)) {
    return problemOf(link, [
      `The target of ${link.label} names the project ${JSON.stringify(project)}, which has no files in this run.`,
      `The run has ${projects.map((name) => JSON.stringify(name)).join(', ')}. If a flag leaves it out, select it too.`,
    ])
  }
  const others = suite.map(nameOfFile).filter((name) => name !== nameOfFile(link.listing))
  const near = nearest(nameOfFile({ file: [files].flat().join(' '), project }), others)
  return problemOf(link, [
    `The target of ${link.label} matches no test file.`,
    ...(near ? [`Nearest file: ${near}`] : []),
    `A glob starts at the root${link.except ? '' : ', or at the declaring file if it begins with ./ or ../'}.`,
  ])
}

function problemOf(link: Link, lines: readonly string[]): Problem {
  return { message: lines.join('\n'), site: link.site, files: [link.listing] }
}
