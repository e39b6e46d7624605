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
    const isDoubted = (link: Link): boolean => entry.isSkipped && !entry.isLoaded && !isPulling(link)
    const errors = new Map<Link, string>()
    for (const link of this.links.values()) {
      if (keyOf(link.listing) === keyOf(entry.file) || !link.reach?.covers(entry.file)) continue
      if (isDoubted(link)) errors.set(link, missedError(entry, link, 'the pattern', 'use --load-all'))
      else if (entry.outline.matchesOf(link).tests.length === 0) {
        errors.set(link, missedError(entry, link, link.label, "narrow the target's `files`"))
      }
    }
    const shouldHaveWaited = (link: Link): boolean =>
      entry.outline.matchesOf(link).tests.some((test) => isPulling(link) || entry.ownChoices.tests.includes(test))
    return () => [...errors].flatMap(([link, error]) => (shouldHaveWaited(link) ? error : []))
  }
}

function missedError({ file }: Entry, link: Link, sought: string, fix: string): string {
  return (
    `${nameOfFile(link.listing)} did not wait for ${nameOfFile(file)}, whose source shows no match for ` +
    `${sought} although it declares one. Write that test's name in the file, or ${fix}.`
  )
}
