import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/**
 * A comment with the licence of each package whose code was copied into a bundle.
 * @param {string[]} modules
 */
export function licenceNotices(modules) {
  const foreign = modules.filter((id) => !id.startsWith(join(import.meta.dirname, '..', 'packages')))
  const matches = foreign.map((id) => PACKAGE_FOLDER.exec(id)).filter((match) => match !== null)
  return [...new Map(matches.map(([folder, name]) => [folder, name]))]
    .map(([folder, name]) => {
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
      if (!file) throw new Error(`Cannot bundle ${name}: there is no licence file in ${folder}.`)
      return `\n/*! This file includes ${name}.\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n*/\n`
    })
    .join('')
}
