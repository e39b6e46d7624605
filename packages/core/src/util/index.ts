// General helpers that know nothing about tests: collections, errors, text for messages and a graph algorithm.
export {
  addAll,
  append,
  bisect,
  compareText,
  groupBy,
  Heap,
  hasLowerRank,
  Multiset,
  remember,
  SetMap,
  toggle,
} from './collections.ts'
export { MAX_DELAY, withDeadline } from './deadline.ts'
export { abbreviate, count, excerpt, isRecord, MAX_QUOTED, type Span, show, underline, visible } from './display.ts'
export { AftertasteError, isUserError, withPlainErrors } from './errors.ts'
export { closeMatch, nearest } from './nearest.ts'
export { stronglyConnected } from './strongly-connected.ts'
export { escapeRegExp, lineAt, lineStarts } from './text.ts'
export { unmocked } from './unmocked.ts'
