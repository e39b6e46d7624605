import type { Link } from '@aftertaste/core/graph'
import { keyOf, nameOfFile } from '@aftertaste/core/names'
import type { Entry } from './entry.ts'
import { keyOfLink } from './outline.ts'

/** The links that files have started on. A file that is loaded later may turn out to hold a target of one. */
export class Honoured {
  private readonly links = new Map<string, Link>()

  add(links: Iterable<Link>): void {
    for (const link of links) this.links.set(keyOfLink(link), link)
  }

  /** Call before `entry` takes in what loading showed. The result, called after, gives an error for each missed wait. */
  audit(entry: Entry): () => string[] {
    const unseen = [...this.links.values()].filter((link) => misses(entry, link))
    return () => unseen.filter((link) => !misses(entry, link)).map((link) => missedError(entry, link))
  }
}

function misses(entry: Entry, link: Link): boolean {
  const isOther = keyOf(link.listing) !== keyOf(entry.file)
  return isOther && Boolean(link.reach?.covers(entry.file)) && entry.outline.matchesOf(link).tests.length === 0
}

function missedError({ file }: Entry, link: Link): string {
  return (
    `${nameOfFile(link.listing)} did not wait for ${nameOfFile(file)}, whose source shows no match for ` +
    `${link.label} although it declares one. Declare that test in the file, or in a module that it imports.`
  )
}
