/** A mistake by the user. The message explains it in full, so the stack holds none of aftertaste's frames. */
export class AftertasteError extends Error {
  override readonly name: string = 'AftertasteError'

  /** `site` is a stack frame in the user's code, such as `/app/cart.test.ts:3:1`, for the host to show. */
  constructor(message: string, site?: string) {
    super(message)
    this.stack = `${this.name}: ${message}${site ? `\n    at ${site}` : ''}`
  }
}

/** Checks the name rather than the class, since the ESM and CommonJS bundles each have their own classes. */
export function isUserError(error: unknown): error is Error {
  const name = (error as Error | null | undefined)?.name
  return name === 'AftertasteError' || name === 'PatternError'
}

/** Runs `work`. A user error is thrown again without aftertaste's frames, since the hosts print the stack. */
export function withPlainErrors<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw isUserError(error) ? new AftertasteError(error.message) : error
  }
}
