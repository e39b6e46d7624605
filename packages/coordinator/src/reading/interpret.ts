import type { Library, Reading } from './env.ts'
import { Flow, OutOfSteps } from './flow.ts'
import { Heap } from './heap.ts'
import { load } from './modules.ts'
import { Outline } from './outline.ts'

const MOCK = /\.(?:mock|doMock|setMock|unstable_mockModule)\s*\(\s*(?:import\s*\(\s*)?['"`]([^'"`\n]+)/g

/** Runs, on values that may be only partly known, the code that loading a test file runs. */
export function interpret(library: Library, path: string): Outline {
  const flow = new Flow()
  const heap = new Heap(flow)
  const reading: Reading = {
    library,
    path,
    flow,
    heap,
    outline: new Outline(),
    modules: new Map(),
    globals: new Map(),
    stack: [],
    mocks: { paths: mockedBy(library, path), made: heap.unknown() },
  }
  load(reading, path)
  reading.outline.collect()
  return reading.outline
}

/** The outline of a file whose reading ended in `error`. */
export function abandon(library: Library, path: string, error: unknown): Outline {
  const outline = new Outline()
  const isTooMuch = error instanceof OutOfSteps || error instanceof RangeError
  const why = isTooMuch ? 'it does too much while declaring tests' : String(error).split('\n')[0]
  outline.open(`the file cannot be followed: ${why}`, library.mayDeclare(path))
  return outline
}

/** Both hosts move mocks above the imports, so they must be known first. */
function mockedBy({ files }: Library, path: string): Set<string> {
  const found = Array.from(files.text(path)?.matchAll(MOCK) ?? [], ([, specifier = '']) =>
    files.resolve(specifier, path),
  )
  return new Set(found.flatMap((module) => (module.kind === 'file' ? module.path : [])))
}
