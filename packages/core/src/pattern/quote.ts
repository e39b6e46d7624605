const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** A string that a pattern reads as exactly `text`. It is one line, and holds nothing that a terminal would act on. */
export function quoteString(text: string): string {
  const escaped = text.replace(
    /["\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return `"${escaped}"`
}

/** Writes `/text/`, which matches tests whose `$0` contains `text`. A line break has no escape, and stays as it is. */
export function quoteLiteral(text: string): string {
  return `/${text.replace(/[/\\]/g, '\\$&')}/`
}
