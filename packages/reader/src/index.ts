export { type Exports, exportsOf } from './exports.ts'
export type { Module } from './scope.ts'
export { type Reading, sketchOf } from './sketcher.ts'
export { Source } from './source.ts'
