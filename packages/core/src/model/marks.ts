/** A lock, as a test holds it. Shared holders overlap each other, and never a holder that is not shared. */
export interface Lock {
  readonly name: string
  readonly shared?: boolean | undefined
}

/** What sets a test apart, besides its dependencies. A key is absent unless it applies. */
export interface Marks {
  cleanUp?: true
  locks?: readonly Lock[]
  alone?: true
}

/** Each lock once. It is shared only if every one of its entries is. */
export function mergeLocks(locks: readonly Lock[]): Lock[] {
  const names = new Set(locks.map(({ name }) => name))
  const isShared = (name: string): boolean => locks.every((lock) => lock.name !== name || lock.shared)
  return Array.from(names, (name) => (isShared(name) ? { name, shared: true } : { name }))
}

export function nameOfLock({ name, shared }: Lock): string {
  return `${shared ? 'shared ' : ''}lock ${name}`
}

/** A few words for each mark, as lists, graphs and the tree show them. */
export function describeMarks({ cleanUp, locks = [], alone }: Marks): string[] {
  return [...(cleanUp ? ['clean-up'] : []), ...locks.map(nameOfLock), ...(alone ? ['alone'] : [])]
}
