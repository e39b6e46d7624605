export const HELP = `Move
  ↑ ↓ k j      one row
  PgUp PgDn    one page
  g G          first, last row
  n N          next, previous failure

Fold
  ← → h l      fold, unfold
  space        fold or unfold
  z            fold or unfold every file
  s            hide or show successes

Read
  enter        the selected test's failure, or why it did not run
  e            what failed outside any file
  o            the host's own output
  esc          back to the tree

Run
  r            the selected test, group or file, with its prerequisites
  f            the failures, and what they blocked
  a            all
  /            the tests that match a pattern

  q Ctrl-C     quit`

/** For the last line, the most needed first. The last of each is shown however narrow the window is. */
export const HINTS = {
  tree: [
    'enter read',
    'r rerun',
    'f failures',
    'a all',
    '/ pattern',
    'q quit',
    'n next fail',
    'space fold',
    '↑↓ move',
    '? keys',
  ],
  pager: ['↑↓ scroll', 'n next failure', 'r rerun', 'q quit', 'esc back'],
  prompt: ['enter run', '↑↓ scroll', 'esc cancel'],
} as const
