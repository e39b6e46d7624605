const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** A string that a pattern reads as exactly `text`. It is one line, and holds nothing that a terminal would act on. */
export function quoteString(text: string): string {
  const escaped = text.replace(
    /["\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return `"${escaped}"`
}

/** `/text/`, which matches the tests whose `$0` holds `text`. It has no escape for a line break, which stays as it is. */
export function quoteLiteral(text: string): string {
  return `/${text.replace(/[/\\]/g, '\\$&')}/`
}
