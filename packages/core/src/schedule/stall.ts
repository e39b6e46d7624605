const MAX_WAITS = 20

/** The error for a run that has stalled. Each of `waits` is a sentence that names a waiter and what it waits for. */
export function stallReport(waits: readonly string[]): string {
  const more = waits.length - MAX_WAITS
  return [
    'Nothing is running that could end these waits, so aftertaste has ended them:',
    ...waits.slice(0, MAX_WAITS).map((wait) => `  ${wait}`),
    ...(more > 0 ? [`  and ${more} more`] : []),
    'A custom runner, pool or environment that holds tests back can cause this. Try the run without it.',
  ].join('\n')
}
