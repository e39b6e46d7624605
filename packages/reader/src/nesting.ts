/** Well below the depth at which the parser overflows the native stack, which would end the process. */
const MAX_DEPTH = 2_000

const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/
const END = /,|;(?!\s*else\b)|(?<=[\w)\]}'"`])\r?\n\s*(?!else\b)(?=[\w$])/
const OPERATOR = /=>|[.?+*/%&|^!~<=-]|\b(?:else|new|await|typeof|void|as)\b/
const TOKEN = new RegExp(`${STRING.source}|([([{])|([)\\]}])|(${END.source})|(${OPERATOR.source})`, 'g')

/** Estimates the depth of the syntax tree without parsing, from the open brackets and the operators chained in each. */
export function isTooDeep(text: string): boolean {
  const starts: number[] = []
  let depth = 0
  for (const [, opens, closes, ends, operator] of text.matchAll(TOKEN)) {
    if (opens) starts.push(++depth)
    else if (closes) depth = (starts.pop() ?? 1) - 1
    else if (ends) depth = starts.at(-1) ?? 0
    else if (operator) depth++
    if (depth > MAX_DEPTH) return true
  }
  return false
}
