export { type Exports, exportsOf } from './exports.ts'
export type { Module } from './meanings.ts'
export { type Reading, sketchOf } from './sketcher.ts'
export { SourceFile } from './source.ts'
