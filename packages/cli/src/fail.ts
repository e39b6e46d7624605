import { isUserError } from '@aftertaste/core/util'

/** A user's mistake is printed as its message alone. Anything else is a fault, and keeps its stack. */
export async function reportUserErrors(action: () => Promise<void>): Promise<void> {
  try {
    await action()
  } catch (error) {
    if (!isUserError(error)) throw error
    console.error(error.message)
    process.exitCode = 1
  }
}
