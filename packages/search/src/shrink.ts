/**
 * A subset of `candidates` that is enough, and is not once any one member is left out. All of `candidates` must be
 * enough, and none must not be. It halves prefixes, so it prefers early candidates, and each member costs about log2(n) + 2
 * calls. Only a set that `isEnough` has accepted is returned, so the answer holds even if adding a candidate can undo
 * what another did. `isEnough` gets its candidates in their given order. `onNarrowed` gets the smallest set so far.
 */
export async function shrink<Item>(
  candidates: readonly Item[],
  isEnough: (subset: readonly Item[]) => Promise<boolean>,
  onNarrowed: (subset: readonly Item[]) => void = () => {},
): Promise<Item[]> {
  const accepts = async (subset: readonly Item[]): Promise<boolean> => {
    const isAccepted = await isEnough(subset)
    if (isAccepted) onNarrowed(subset)
    return isAccepted
  }
  let found: Item[] = []
  // The first `length` candidates are enough, together with `found`.
  let { length } = candidates
  while (length > 0 && !(found.length > 0 && (await accepts(found)))) {
    let tooFew = 0
    while (length - tooFew > 1) {
      const middle = (tooFew + length) >> 1
      if (await accepts([...candidates.slice(0, middle), ...found])) length = middle
      else tooFew = middle
    }
    found = [candidates[--length] as Item, ...found]
  }
  for (let at = 0; at < found.length && found.length > 1; at++) {
    if (!(await accepts(found.toSpliced(at, 1)))) continue
    found = found.toSpliced(at, 1)
    at = -1
  }
  return found
}
