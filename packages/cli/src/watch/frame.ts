import { count, visible } from '@aftertaste/core/util'
import {
  COLOURS,
  COUNTED,
  describeTotals,
  detailOf,
  fit,
  fitBoth,
  labelOf,
  noTotals,
  type Row,
  symbolOf,
  widthOf,
} from '@aftertaste/reporter'
import { plainLines } from '../plain-lines.ts'
import type { App } from './app.ts'
import type { Board } from './board.ts'
import { HINTS } from './help.ts'
import { characters, type Line, type StyledText, wrap } from './line.ts'
import { Pager } from './pager.ts'
import { Prompt } from './prompt.ts'
import type { ScreenFrame, ScreenSize } from './terminal.ts'

const PROMPT = 'pattern: '

/** What the screen shows. In a very low window the footer gives way to the body. */
export function frameOf(app: App, hostName: string, { columns, rows }: ScreenSize): ScreenFrame {
  const { view, board } = app
  const alerts = alertsOf(app)
  const footerRows = Math.min(alerts.length + 2, Math.max(rows - 2, 0))
  const height = Math.max(rows - 1 - footerRows, 0)
  app.page = Math.max(height - 1, 1)
  const { body, footer } =
    view instanceof Pager
      ? pagerPart(app, view, columns, height)
      : view instanceof Prompt
        ? promptPart(app, view, columns, height)
        : treePart(app, columns, height)
  const header = headerOf(board, hostName, view instanceof Prompt ? view.preview.summary : undefined)
  return { header, body: body.slice(0, height), footer: [...alerts, ...footer].slice(0, footerRows) }
}

type FrameBody = Omit<ScreenFrame, 'header'>

function treePart(app: App, columns: number, height: number): FrameBody {
  const { outline, board } = app
  const lines = outline.window(height).map((row) => rowLine(app, row, columns))
  const isBusy = board.isStarting || board.model.isRunning
  const empty = board.files.length > 0 ? 'Successes are hidden. Press s to show them.' : 'No tests. Press o for why.'
  return {
    body: lines.length > 0 || isBusy ? lines : [[{ text: empty, dim: true }]],
    footer: [totalsLine(board), hintsLine(HINTS.tree, columns)],
  }
}

function pagerPart({ board }: App, pager: Pager, columns: number, height: number): FrameBody {
  const { lines, place } = pager.window(columns, height)
  return {
    body: lines.map((line) => [line]),
    footer: [place ? [{ text: place, bold: true }] : totalsLine(board), hintsLine(HINTS.pager, columns)],
  }
}

function promptPart(app: App, prompt: Prompt, columns: number, height: number): FrameBody {
  const { advice } = prompt.preview
  const body = advice
    ? plainLines(advice).flatMap((line) => wrap(line, columns).map((text): Line => [{ text, color: 'yellow' }]))
    : prompt.window(height).map((row) => rowLine(app, row, columns))
  return { body, footer: [inputLine(prompt, columns), hintsLine(HINTS.prompt, columns)] }
}

/** A long pattern scrolls, so that the caret stays in sight. */
function inputLine({ before, after }: Prompt, columns: number): Line {
  const label = fit(PROMPT, columns >> 1)
  const room = columns - widthOf(label) - 2
  const shown = characters(visible(before)).slice(-Math.max(room, 1))
  while (shown.length > 0 && widthOf(shown.join('')) > room) shown.shift()
  return [{ text: label, bold: true }, { text: shown.join('') }, { text: '▏', color: 'cyan' }, { text: visible(after) }]
}

function rowLine({ outline, board, view }: App, row: Row, columns: number): Line {
  const { item, depth } = row
  const isSelected = !view && row === outline.selected
  const isFolded = !view && outline.isFolded(item)
  const fold = item.kind === 'test' ? ' ' : isFolded ? '▸' : '▾'
  const lead = `${isSelected ? '>' : ' '}${' '.repeat(Math.min(depth * 2, columns >> 2))}${fold} `
  const detail = item.kind === 'group' && isFolded ? describeTotals(item.totals) : detailOf(board.model, item)
  const [label, rest] = fitBoth(labelOf(item), detail && `  ${detail}`, columns - lead.length - 2)
  return [
    { text: lead, bold: isSelected },
    { text: `${symbolOf(item)} `, color: COLOURS[item.state] },
    { text: label, bold: item.kind === 'file', inverse: isSelected },
    { text: rest, dim: true },
  ]
}

function headerOf(board: Board, hostName: string, summary: string | undefined): Line {
  const patterns = board.patterns.map(({ text }) => `  -p ${visible(text)}`).join('')
  return [
    { text: summary ?? activityOf(board), bold: true, color: board.model.isRunning ? 'cyan' : undefined },
    { text: `  aftertaste on ${hostName}${patterns}`, dim: true },
  ]
}

function activityOf({ model, isStarting }: Board): string {
  if (model.isRunning) return `Run ${model.run}: ${count(model.unfinished.length, 'file')} to go`
  if (isStarting) return 'Starting…'
  return model.run > 0 ? `Run ${model.run} ended, watching` : 'Watching'
}

function totalsLine({ model }: Board): Line {
  const broken = model.files.filter((file) => file.broken).length
  const spans: StyledText[] = [
    ...(broken > 0 ? [{ text: `${count(broken, 'file')} failed`, color: COLOURS.failed }] : []),
    ...COUNTED.filter((state) => model.totals[state] > 0).map((state) => ({
      text: describeTotals({ ...noTotals(), [state]: model.totals[state] }),
      color: COLOURS[state],
    })),
  ]
  return spans.flatMap((span, index) => (index > 0 ? [{ text: ', ' }, span] : [span]))
}

function alertsOf({ notice, board }: App): Line[] {
  const [problem] = board.problems
  return [
    ...(problem ? [[{ text: `The run failed (press e): ${plainLines(problem)[0]}`, color: COLOURS.failed }]] : []),
    ...(notice ? [[{ text: notice, color: 'yellow' as const }]] : []),
  ]
}

function hintsLine(hints: readonly string[], columns: number): Line {
  const shown = [...hints]
  while (shown.length > 1 && widthOf(shown.join('  ')) > columns) shown.splice(-2, 1)
  return [{ text: shown.join('  '), dim: true }]
}
