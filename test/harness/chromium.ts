import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
export const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

const folders = (process.env.PATH ?? '').split(delimiter)
export const executablePath =
  process.env.CHROMIUM || folders.flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync)
