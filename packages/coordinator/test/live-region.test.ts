import { Writable } from 'node:stream'
import { LiveRegion } from '@aftertaste/reporter/live-region'
import { expect, it, onTestFinished, vi } from 'vitest'

const ERASE = '\r\x1b[K\x1b[C\x1b[J\r'
const SHOW_CURSOR = '\x1b[?25h'

it('is erased and stays away while it is paused, and gives the stream back when it is closed', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const chunks: string[] = []
  const output = Object.assign(new Writable({ write: (chunk, _, done) => done(void chunks.push(`${chunk}`)) }), {
    isTTY: true,
  })
  const { write } = output
  const written = (): string => {
    vi.runAllTimers()
    return chunks.splice(0).join('')
  }

  const region = new LiveRegion(output, [], () => ['live'])
  expect(written()).toContain('live')
  region.pause()
  region.refresh()
  output.write('Name? ')
  expect(written()).toBe(`${ERASE}${SHOW_CURSOR}Name? `)
  region.resume()
  expect(written()).toContain(`\n${ERASE}live`)
  region.close()
  region.resume()
  expect(written()).toBe(ERASE + SHOW_CURSOR)
  expect(output.write).toBe(write)
})
