import { quoteString } from '@aftertaste/core/pattern'

/** How to write arguments so that a pasted command line passes them on unchanged. */
export interface Shell {
  /** Whether `word`, once quoted, arrives as it is. */
  carries(word: string): boolean
  quote(word: string): string
  /** `text` as a string of the pattern language, in a form that this shell carries. */
  patternString(text: string): string
  /** The command `line`, with variables that hold for it alone. */
  withVariables(variables: Readonly<Record<string, string>>, line: string): string
}

/** What would break the line, act on the terminal, or be lost in copying. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/u

export const POSIX: Shell = {
  carries: (word) => !UNPRINTABLE.test(word),
  quote(word) {
    if (/^[\w./-][\w./:=@+,-]*$/.test(word)) return word
    // An interactive shell expands `!` between double quotes.
    if (word.includes("'") && !/["$`\\!]/.test(word)) return `"${word}"`
    return `'${word.replaceAll("'", "'\\''")}'`
  },
  patternString: (text) => quoteString(text),
  withVariables: (variables, line) =>
    [...Object.entries(variables).map(([name, value]) => `${name}=${POSIX.quote(value)}`), line].join(' '),
}

/**
 * On Windows, `npx` is a batch file. PowerShell puts an argument to it in double quotes only if the argument holds a
 * space, drops an empty one, and escapes nothing. cmd.exe then expands `%`, and acts on `&|<>^` outside quotes.
 */
export const POWERSHELL: Shell = {
  carries: (word) => !UNPRINTABLE.test(word) && !/^$|["%]|\\$/.test(word) && (/ /.test(word) || !/[&|<>^]/.test(word)),
  quote(word) {
    if (/^(?:-[a-z]|(?:--)?[a-z][\w./\\=-]*)$/i.test(word)) return word
    return literal(word.replace(/(\\*)"/g, '$1$1\\"'))
  },
  patternString(text) {
    const body = quoteString(text)
      .slice(1, -1)
      .replace(/\\.|['%]/g, (found) => ({ '\\"': '\\x22', "'": '\\x27', '%': '\\x25' })[found] ?? found)
    return `'${body}'`
  },
  withVariables(variables, line) {
    const names = Object.keys(variables)
    const set = Object.entries(variables).map(([name, value]) => `$env:${name}=${literal(value)}`)
    return [...set, line, ...names.map((name) => `$env:${name}=$null`)].join('; ')
  },
}

/** PowerShell treats curly quotes as straight ones. */
function literal(text: string): string {
  return `'${text.replace(/['‘’‚‛]/g, '$&$&')}'`
}

export function shellOf(platform: string): Shell {
  return platform === 'win32' ? POWERSHELL : POSIX
}
