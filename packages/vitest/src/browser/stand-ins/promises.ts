/** A page cannot watch promises being made, so there nothing waits for the body of a test that has timed out. */
export function notePromises(): () => void {
  return () => {}
}
