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
  audit(entry: Entry, isPulling: (link: Link) => boolean): () => string[] {
    const unseen = [...this.links.values()].filter((link) => misses(entry, link))
    const shouldHaveWaited = (link: Link): boolean =>
      entry.outline.matchesOf(link).tests.some((test) => isPulling(link) || entry.ownChoices.tests.includes(test))
    return () => unseen.filter(shouldHaveWaited).map((link) => missedError(entry, link))
  }
}

function misses(entry: Entry, link: Link): boolean {
  const isOther = keyOf(link.listing) !== keyOf(entry.file)
  return isOther && Boolean(link.reach?.covers(entry.file)) && entry.outline.matchesOf(link).tests.length === 0
}

function missedError({ file }: Entry, link: Link): string {
  return (
    `${nameOfFile(link.listing)} did not wait for ${nameOfFile(file)}, whose source shows no match for ` +
    `${link.label} although it declares one. Write that test's name in the file, or narrow the target's \`files\`.`
  )
}
