/** A page has no process of its own to end. */
export function endWhenOrphaned(): void {}
