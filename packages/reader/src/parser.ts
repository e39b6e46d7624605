import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'

type Parse = typeof Oxc.parseSync

let parse: Parse | undefined

/** oxc-parser's `parseSync`, loaded on first use. `undefined` if it does not load, as on a platform with no build of it. */
export function parser(): Parse | undefined {
  try {
    parse ??= load(createRequire(import.meta.url))
  } catch {
    // The caller treats the file as one that cannot be read.
  }
  return parse
}

function load(require: NodeJS.Require): Parse {
  try {
    return (require('oxc-parser') as typeof Oxc).parseSync
  } catch {
    // Under Plug'n'Play, Node 20 cannot `require` an ES module that imports another file. These two import none.
    const { parseSync } = require('oxc-parser/src-js/bindings.js') as { parseSync: Parse }
    const { wrap } = require('oxc-parser/src-js/wrap.js') as { wrap(result: unknown): Oxc.ParseResult }
    return (...args) => wrap(parseSync(...args))
  }
}
