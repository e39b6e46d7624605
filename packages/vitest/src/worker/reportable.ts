interface Reportable {
  name: string
  message: string
  stack?: string | undefined
  cause?: Reportable
  [key: string]: unknown
}

const MAX_CAUSES = 10

/** Whatever was thrown, as plain data that can be sent to the main process. */
export function reportable(thrown: unknown): Reportable {
  const describe = (value: unknown, depth: number): Reportable => {
    const { name = 'Error', message = String(value), stack, cause }: Partial<Error> = Object(value)
    const own = { name: String(name), message: String(message), stack }
    return cause === undefined || depth === MAX_CAUSES ? own : { ...own, cause: describe(cause, depth + 1) }
  }
  return describe(thrown, 0)
}
