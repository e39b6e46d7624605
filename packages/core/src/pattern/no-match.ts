import type { Pattern } from './pattern.ts'
import type { Subject } from './subject.ts'
export function describeNoMatch(_patterns: readonly Pattern[], _subjects: readonly Subject[]): string[] {
  return []
}
