/** Well below the depth at which the parser overflows the native stack, which would end the process. */
const MAX_DEPTH = 2_000

const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/
const END = /,|;(?!\s*else\b)|(?<=[\w)\]}'"`])\r?\n\s*(?!else\b)(?=[\w$])/
const LINK = /=>|[.?+*/%&|^!~<=-]|\b(?:else|new|await|typeof|void|as)\b/
const TOKEN = new RegExp(`${STRING.source}|([([{])|([)\\]}])|(${END.source})|(${LINK.source})`, 'g')

/** A rough measure, from text alone: the open brackets, and the operators chained within each of them. */
export function isTooDeep(text: string): boolean {
  const starts: number[] = []
  let depth = 0
  for (const [, opens, closes, ends, links] of text.matchAll(TOKEN)) {
    if (opens) starts.push(++depth)
    else if (closes) depth = (starts.pop() ?? 1) - 1
    else if (ends) depth = starts.at(-1) ?? 0
    else if (links) depth++
    if (depth > MAX_DEPTH) return true
  }
  return false
}
