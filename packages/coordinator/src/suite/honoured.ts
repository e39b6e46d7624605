import type { Link } from '@aftertaste/core/graph'
import { keyOf, nameOfFile } from '@aftertaste/core/names'
import type { Entry } from './entry.ts'
import { keyOfLink } from './outline.ts'

/** The links that files have started on. A file that is loaded later may turn out to hold a target of one. */
export class Honoured {
  private readonly links = new Map<string, Link>()

  add(links: Iterable<Link>): void {
    for (const link of links) this.links.set(link.type + keyOfLink(link), link)
  }

  /** Call before `entry` takes in what loading showed. The result, called after, gives an error for each missed wait. */
  audit(entry: Entry, isPulling: (link: Link) => boolean): () => string[] {
    const wasSkipped = entry.isSkipped && !entry.isLoaded
    const isDoubted = (link: Link): boolean => wasSkipped && !isPulling(link)
    const unseen = [...this.links.values()].filter(
      (link) => looksIn(entry, link) && (isDoubted(link) || entry.outline.matchesOf(link).tests.length === 0),
    )
    const shouldHaveWaited = (link: Link): boolean =>
      entry.outline.matchesOf(link).tests.some((test) => isPulling(link) || entry.ownChoices.tests.includes(test))
    return () => unseen.filter(shouldHaveWaited).map((link) => missedError(entry, link, isDoubted(link)))
  }
}

function looksIn({ file }: Entry, link: Link): boolean {
  return keyOf(link.listing) !== keyOf(file) && Boolean(link.reach?.covers(file))
}

function missedError({ file }: Entry, link: Link, isByPattern: boolean): string {
  const [sought, fix] = isByPattern ? ['the pattern', 'use --load-all'] : [link.label, "narrow the target's `files`"]
  return (
    `${nameOfFile(link.listing)} did not wait for ${nameOfFile(file)}, whose source shows no match for ` +
    `${sought} although it declares one. Write that test's name in the file, or ${fix}.`
  )
}
