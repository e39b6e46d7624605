/** What `aftertaste()` and `withAftertaste()` take, and what may stand under `aftertaste` in package.json. */
export type Config = {
  /** Run only the tests that match. Several patterns must all match. */
  pattern?: string | string[] | undefined
  /** Whether selecting a test pulls in its prerequisites. Default: true. */
  deps?: boolean | undefined
}

/** A value as it arrived. `origin` says where from, and completes the sentence "Cannot read …". */
export type Given = { text: string; origin: string }

/** What one place, such as the command line, says about each option, by the option's key. */
export type Source = Partial<Record<string, Given[]>>

/** Plain data, so that it can be sent to workers. Every pattern parses, and none is empty. */
export type Settings = { patterns: Given[]; deps: boolean }
