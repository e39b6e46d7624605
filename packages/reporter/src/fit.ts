import stringWidth from 'string-width'

const GRAPHEMES = new Intl.Segmenter()

/** How many columns of a terminal the text takes. */
export function widthOf(text: string): number {
  return stringWidth(text)
}

/** Cuts plain text to at most `width` columns, between characters, and marks the cut. */
export function fit(text: string, width: number): string {
  let kept = ''
  let used = 0
  for (const { segment, index } of GRAPHEMES.segment(text)) {
    if (used < width) kept = text.slice(0, index)
    used += widthOf(segment)
    if (used > width) return width > 0 ? `${kept}…` : ''
  }
  return text
}

/** Fits two texts into a total of `width` columns. Each gets half, plus whatever the other does not need. */
export function fitBoth(first: string, second: string, width: number): [string, string] {
  const head = fit(first, Math.max(Math.ceil(width / 2), width - widthOf(second)))
  return [head, fit(second, width - widthOf(head))]
}
