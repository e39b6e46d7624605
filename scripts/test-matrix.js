// Usage: node scripts/test-matrix.js [Vitest's arguments]
// Runs every scenario on every supported host. It is a script because shells do not agree on how to set a variable.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const vitest = join(root, 'node_modules/vitest/vitest.mjs')
const env = { ...process.env, HOSTS: process.env.HOSTS || 'all', FULL_MATRIX: '1' }
const { status } = spawnSync(process.execPath, [vitest, 'run', ...process.argv.slice(2)], {
  cwd: root,
  env,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
