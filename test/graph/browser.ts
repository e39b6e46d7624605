import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Browser, chromium, type Page } from 'playwright-core'
import { afterAll, inject, onTestFinished, type TestContext } from 'vitest'
import { executablePath, OFFLINE } from '../harness/chromium.ts'

const MISSING = 'Chromium was not found. Put it on PATH, or set CHROMIUM to its path.'

let browser: Promise<Browser> | undefined
let pages = 0

afterAll(async () => (await browser)?.close())

/** Skips the test where there is no Chromium, except in CI. */
export function needChromium({ skip }: TestContext): void {
  if (executablePath) return
  if (process.env.CI) throw new Error(MISSING)
  skip(MISSING)
}

/** Opens `html` as a file. `complaints` gathers errors, and requests for anything else. */
export async function open(html: string): Promise<{ page: Page; complaints: string[] }> {
  browser ??= chromium.launch({ executablePath, args: OFFLINE })
  const page = await (await browser).newPage({ viewport: { width: 1280, height: 900 }, offline: true })
  onTestFinished(() => page.close())
  const path = join(inject('scratch'), `graph-${process.pid}-${pages++}.html`)
  const url = pathToFileURL(path).href
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(String(error)))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  page.on('request', (request) => request.url() !== url && complaints.push(request.url()))
  writeFileSync(path, html)
  await page.goto(url)
  return { page, complaints }
}

/** Set SCREENSHOTS to a folder to look at the pages. */
export async function photograph(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) })
}
