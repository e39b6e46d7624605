import { parsePattern } from '@aftertaste/core/pattern'
import { count, isUserError } from '@aftertaste/core/util'
import { byId } from './dom.ts'
import type { Model } from './model.ts'

/** Calls `show` with the matching tests as the pattern is typed. One that cannot be read leaves the graph as it is. */
export function attachFilter(model: Model, show: (tests: readonly number[]) => void): void {
  const input = byId<HTMLInputElement>('filter')
  const report = (matches: string, error: string): void => {
    byId('matches').textContent = matches
    byId('error').textContent = error
    input.ariaInvalid = String(error !== '')
  }
  const apply = (): void => {
    try {
      const pattern = parsePattern(input.value)
      const tests = model.tests.filter((id) => pattern.matches(model.subjectOf(id)))
      const share = `${tests.length.toLocaleString('en-US')} of ${count(model.tests.length, 'test')}`
      report(input.value === '' ? '' : `${share} ${tests.length === 1 ? 'matches' : 'match'}`, '')
      show(tests)
    } catch (error) {
      if (!isUserError(error)) throw error
      report('', error.message)
    }
  }
  input.addEventListener('input', apply)
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    input.focus()
  })
}
