import type { Rerun } from '@aftertaste/coordinator/command'
import { AftertasteError } from '@aftertaste/core/util'
import { HostProcess } from '../host-process.ts'
import type { Host } from '../hosts.ts'
import { plainLines } from '../plain-lines.ts'
import { App } from './app.ts'
import { frameOf } from './frame.ts'
import { GRACE, type HostEvent, MARKER } from './protocol.ts'
import { FullScreen } from './terminal.ts'

/** In milliseconds. A key is answered at once, while the host's events are gathered. */
const FRAME_INTERVAL = 100
const LAST_LINES = 60
const TITLES = { vitest: 'Vitest', jest: 'Jest' }

/** Shows the screen until the user quits. Throws, with the host's last words, if the host ends first. */
export async function showScreen({ name }: Host): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  let quit = (): void => {}
  const quitted = new Promise<void>((resolve) => (quit = resolve))
  const draw = (): void => {
    timer = undefined
    terminal.paint(frameOf(app, TITLES[name], terminal.size))
  }
  const drawSoon = (): void => {
    timer ??= setTimeout(draw, FRAME_INTERVAL)
  }
  const drawNow = (): void => {
    clearTimeout(timer)
    timer = setTimeout(draw)
  }

  const app = new App({ rerun: (rerun) => host.send(rerun), output: () => host.output, quit })
  const command = { args: process.argv.slice(2), env: { [MARKER]: '1' } }
  const host: HostProcess<HostEvent, Rerun> = new HostProcess(command, {
    event(event) {
      app.board.apply(event)
      drawSoon()
    },
    output: drawSoon,
  })
  const terminal = new FullScreen({
    key(key) {
      app.press(key)
      drawNow()
    },
    paste(text) {
      app.paste(text)
      drawNow()
    },
    resize: drawNow,
  })
  try {
    draw()
    const how = await Promise.race([host.ended, quitted])
    if (how) throw hostEnded(`${TITLES[name]} ${how}`, host.output)
  } finally {
    terminal.close()
    await host.stop(GRACE)
  }
}

function hostEnded(what: string, output: string): AftertasteError {
  const lastWords = plainLines(output.trim()).slice(-LAST_LINES).join('\n')
  return new AftertasteError(`${lastWords}\n\naftertaste watch stopped, because ${what}.`.trimStart())
}
