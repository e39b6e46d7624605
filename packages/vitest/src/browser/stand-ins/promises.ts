/** A page has no promise hooks, so in a browser nothing waits for the body of a test that has timed out. */
export function notePromises(): () => void {
  return () => {}
}
