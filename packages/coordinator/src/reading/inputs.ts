import { hash } from 'node:crypto'
import { dirname } from 'node:path'
import { remember } from '@aftertaste/core/multimap'
import type { Library } from './env.ts'
import { resolveByName } from './files.ts'

type Question = readonly [kind: 'text' | 'declares', path: string] | readonly [kind: 'import', from: string, to: string]

/** Something that a reading asked of the disk, and what it was told. The same answers give the same reading. */
export type Input = readonly [question: Question, answer: string]

export function digestOf(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, 22)
}

/** Notes what readings depend on, and tells whether that has changed. It loads no parser. */
export class Inputs {
  private readonly library: Library
  private readonly answers = new Map<string, string>()

  constructor(library: Library) {
    this.library = library
  }

  areCurrent(inputs: readonly Input[]): boolean {
    return inputs.every(([question, answer]) => this.answer(question) === answer)
  }

  /** `read` must reach the disk only through the library that it is given. */
  track<Result>(read: (library: Library) => Result): { result: Result; inputs: Input[] } {
    const { host, files, source, mayDeclare } = this.library
    const asked = new Map<string, Question>()
    const noted = <Answer>(question: Question, answer: () => Answer): Answer => {
      asked.set(keyOf(question), question)
      return answer()
    }
    const result = read({
      host,
      files: {
        text: (path) => noted(['text', path], () => files.text(path)),
        resolve: (to, from) => resolveByName(to) ?? noted(['import', from, to], () => files.resolve(to, from)),
      },
      source: (path) => noted(['text', path], () => source(path)),
      mayDeclare: (path) => noted(['declares', path], () => mayDeclare(path)),
    })
    return { result, inputs: Array.from(asked.values(), (question) => [question, this.answer(question)]) }
  }

  private answer(question: Question): string {
    const { files, mayDeclare } = this.library
    return remember(this.answers, keyOf(question), () => {
      if (question[0] === 'import') return JSON.stringify(files.resolve(question[2], question[1]))
      if (question[0] === 'declares') return String(mayDeclare(question[1]))
      const text = files.text(question[1])
      return text === undefined ? '' : digestOf(text)
    })
  }
}

function keyOf([kind, path, specifier]: Question): string {
  return `${kind}\0${kind === 'import' ? `${dirname(path)}\0${specifier}` : path}`
}
