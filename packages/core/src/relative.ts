/** `path` as seen from the folder `root`, with `/`. Both are absolute, with either kind of slash. */
export function relativeName(root: string, path: string): string {
  const [from, to] = [segments(root), segments(path)]
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/')
}

/** Tools on Windows disagree on the case of the drive letter. */
function segments(path: string): string[] {
  const isWindows = /^(?:[a-z]:[\\/]|\\\\)/i.test(path)
  const parts = isWindows ? path.replace(/^[a-z]:/, (drive) => drive.toUpperCase()).split(/[\\/]/) : path.split('/')
  return parts.filter(Boolean)
}
