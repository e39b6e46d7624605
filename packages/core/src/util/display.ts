/** The most characters of one text that a message quotes. */
export const MAX_QUOTED = 200

// Joiners and tag characters are left alone, because they hold emoji together.
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u00ad\u200b\u2060\ufeff]/gu
const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u
const EAST_ASIAN_WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{1b000}-\u{1b2ff}\u{20000}-\u{3fffd}]/u

/**
 * Replaces each character that would move the cursor, or be invisible, with a symbol one column wide. The length does
 * not change, so offsets into the text stay valid.
 */
export function visible(text: string): string {
  return text.replace(UNSEEN, (character) => {
    const code = character.charCodeAt(0)
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : code === 0x7f ? '␡' : '\ufffd'
  })
}

export function abbreviate(text: string, most: number): string {
  return excerpt(text, 0, most).shown
}

/** Two lines: the text around `span`, and carets under the span. */
export function underline(text: string, span: Span): [string, string] {
  const { shown, shift } = excerpt(text, span.start, MAX_QUOTED)
  const before = shown.slice(0, span.start - shift)
  const marked = shown.slice(before.length, span.end - shift)
  return [shown, ' '.repeat(columns(before)) + '^'.repeat(Math.max(columns(marked), 1))]
}

/**
 * At most `most` characters around the offset `focus`, ellipses included. Subtract `shift` from an offset in `text` to
 * get the offset in `shown`.
 */
export function excerpt(text: string, focus: number, most: number): { shown: string; shift: number } {
  if (text.length <= most) return { shown: visible(text), shift: 0 }
  const room = most - 2
  let start = Math.max(0, Math.min(focus - Math.floor(room / 2), text.length - room))
  let end = start + room
  if (splitsPair(text, start)) start++
  if (splitsPair(text, end)) end--
  const lead = start > 0 ? '…' : ''
  return { shown: lead + visible(text.slice(start, end)) + (end < text.length ? '…' : ''), shift: start - lead.length }
}

function splitsPair(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff
}

function columns(text: string): number {
  let total = 0
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (EMOJI.test(segment) || EAST_ASIAN_WIDE.test(segment)) total += 2
    else total += segment.match(/[^\p{Mn}\p{Me}\p{Cf}]/gu)?.length ?? 0
  }
  return total
}

/** An amount with its noun, such as "1 test" or "2,000 tests". */
export function count(amount: number, noun: string): string {
  // The first call of `toLocaleString` takes over 10 ms, which a run of one test would feel.
  return `${amount < 1000 ? amount : amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`
}

/** Offsets in UTF-16 code units, as `slice` takes them. */
export interface Span {
  readonly start: number
  readonly end: number
}

const KINDS: Readonly<Record<string, string>> = {
  '[object Array]': 'an array',
  '[object Promise]': 'a promise',
  '[object RegExp]': 'a regular expression',
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Describes a user's value in an error. It avoids `instanceof`, which fails on values from a test's sandbox. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return KINDS[Object.prototype.toString.call(value)] ?? 'an object'
}
