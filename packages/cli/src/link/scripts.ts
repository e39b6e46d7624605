import type { HostName } from '@aftertaste/coordinator/host'

/** Every file that `link` writes holds this line, and no other file does. */
export const MARK = 'Written by "aftertaste link". To undo it, run "aftertaste unlink".'

/** Paths are relative to node_modules/.bin, so that the project can be moved. */
export interface LauncherPaths {
  folder: string
  bin: string
  launcher: string
  nodePath: string[]
}

/** It needs nothing of aftertaste's to start the host. Node reads it as CommonJS, whatever the project's type. */
export function launcherScript(name: HostName, paths: LauncherPaths): string {
  return `#!/usr/bin/env node
// ${MARK}
const { existsSync } = require('node:fs')
const { delimiter, resolve } = require('node:path')
const { pathToFileURL } = require('node:url')

const paths = ${JSON.stringify(paths, undefined, 2)}
const here = (path) => resolve(__dirname, path)
const load = (path) => import(pathToFileURL(here(path)).href)

if (paths.nodePath.length > 0) {
  process.env.NODE_PATH = [...paths.nodePath.map(here), process.env.NODE_PATH].filter(Boolean).join(delimiter)
  require('node:module')._initPaths()
}

const startHost = () => load(paths.bin)
if (existsSync(here(paths.launcher))) {
  load(paths.launcher).then(({ launch }) => launch('${name}', here(paths.folder), startHost))
} else {
  startHost()
}
`
}

export function cmdShim(name: HostName): string {
  return ['@ECHO off', `REM ${MARK}`, `node "%~dp0${name}" %*`, 'EXIT /b %ERRORLEVEL%', ''].join('\r\n')
}

export function powerShellShim(name: HostName): string {
  return `#!/usr/bin/env pwsh
# ${MARK}
if ($MyInvocation.ExpectingInput) {
  $input | & node "$PSScriptRoot/${name}" $args
} else {
  & node "$PSScriptRoot/${name}" $args
}
exit $LASTEXITCODE
`
}
