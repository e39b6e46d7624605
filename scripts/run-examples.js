import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

const examples = join(import.meta.dirname, '..', 'examples')

for (const name of readdirSync(examples).sort()) {
  const cwd = join(examples, name)
  if (!existsSync(join(cwd, 'package.json'))) continue
  console.log(`\n=== examples/${name} ===`)
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync('npm start', { cwd, shell: true, stdio: 'inherit' })
  if (status !== 0) {
    console.error(`examples/${name} failed.`)
    process.exitCode = 1
  }
}
