// Reads a test file's source, without running it, into a sketch of the tests that it declares.
export { type Exports, exportsOf } from './exports.ts'
export type { Module } from './meanings.ts'
export { type Reading, sketchOf } from './sketcher.ts'
export { SourceFile } from './source.ts'
