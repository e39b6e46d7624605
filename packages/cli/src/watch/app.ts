import type { Rerun } from '@aftertaste/coordinator/command'
import type { Item } from '@aftertaste/reporter'
import { Board } from './board.ts'
import { detailsOf } from './details.ts'
import { HELP } from './help.ts'
import { RowList } from './outline.ts'
import { Pager } from './pager.ts'
import { Prompt } from './prompt.ts'
import { rerunOfFailures, rerunOfItem, rerunOfPattern } from './reruns.ts'

/** What the keys act on beyond the screen. */
export interface Controls {
  rerun(rerun: Rerun): void
  output(): string
  quit(): void
}

/** The state of the screen, and what each key does to it. */
export class App {
  readonly board = new Board()
  readonly outline = new RowList(this.board)
  /** What is shown in place of the tree. */
  view: Pager | Prompt | undefined
  /** An answer to the last key. */
  notice = ''
  /** How many rows a page key moves. */
  page = 1
  private readonly controls: Controls

  constructor(controls: Controls) {
    this.controls = controls
  }

  press(key: string): void {
    this.notice = ''
    if (key === 'ctrl-c') this.controls.quit()
    else if (key === 'escape') this.view = undefined
    else if (this.view instanceof Prompt) this.type(this.view, key)
    else if (key in this.distances) (this.view ?? this.outline).move(this.distances[key] ?? 0)
    else ((this.view ? this.pagerKeys : this.treeKeys)[key] ?? this.commonKeys[key])?.()
  }

  /** Pasted text goes into the prompt as one line. It is never taken for keys. */
  paste(text: string): void {
    const line = text.replace(/[\r\n]+$/, '').replace(/\p{Cc}+/gu, ' ')
    if (this.view instanceof Prompt) this.view.insert(line)
  }

  private get distances(): Record<string, number> {
    const { page } = this
    const far = Number.POSITIVE_INFINITY
    return { up: -1, k: -1, down: 1, j: 1, pageup: -page, pagedown: page, home: -far, g: -far, end: far, G: far }
  }

  private readonly commonKeys: Record<string, () => void> = {
    q: () => this.controls.quit(),
    n: () => this.goToFailure(1),
    N: () => this.goToFailure(-1),
    r: () => this.rerunSelected(),
    f: () => this.rerun(rerunOfFailures(this.board.files), 'Nothing has failed.'),
    a: () => this.rerun({}),
    '/': () => this.show(new Prompt(this.board)),
    e: () => this.show(new Pager(() => this.board.problems.join('\n\n') || 'Nothing failed outside the files.')),
    o: () => this.show(new Pager(() => this.controls.output() || 'The host has printed nothing.', 'end')),
    '?': () => this.show(new Pager(() => HELP)),
  }

  private readonly treeKeys: Record<string, () => void> = {
    left: () => this.outline.fold(),
    h: () => this.outline.fold(),
    right: () => this.outline.unfold(),
    l: () => this.outline.unfold(),
    ' ': () => this.outline.toggle(),
    z: () => this.outline.toggleAll(),
    s: () => this.outline.toggleSuccesses(),
    return: () => (hasDetails(this.outline.selected?.item) ? this.showDetails() : this.outline.toggle()),
  }

  private readonly pagerKeys: Record<string, () => void> = {
    return: () => this.show(undefined),
    left: () => this.show(undefined),
    h: () => this.show(undefined),
    ' ': () => this.view?.move(this.page),
  }

  private type(prompt: Prompt, key: string): void {
    if (key === 'return' || key === 'enter') this.runPattern(prompt)
    else if (/^(?:page)?(?:up|down)$/.test(key)) prompt.move(this.distances[key] ?? 0)
    else prompt.edit(key)
  }

  private runPattern({ text, preview: { matches } }: Prompt): void {
    if (matches.length > 0) this.show(undefined)
    this.rerun(matches.length > 0 ? rerunOfPattern(text, matches) : undefined, 'There is nothing to run.')
  }

  private show(view: App['view']): void {
    this.view = view
  }

  private showDetails(): void {
    const { outline, board } = this
    this.show(new Pager(() => (outline.selected ? detailsOf(board.model, outline.selected.item) : '')))
  }

  private goToFailure(direction: 1 | -1): void {
    if (!this.outline.moveToFailure(direction)) this.notice = 'Nothing has failed.'
    else if (this.view) this.showDetails()
  }

  private rerunSelected(): void {
    const item = this.outline.selected?.item
    this.rerun(item && rerunOfItem(this.board, item), 'Nothing is selected.')
  }

  private rerun(rerun: Rerun | undefined, otherwise = ''): void {
    if (!rerun) {
      this.notice = otherwise
      return
    }
    if (this.board.model.isRunning) this.notice = 'It will run when this run has ended.'
    this.board.isStarting = true
    this.controls.rerun(rerun)
  }
}

function hasDetails(item: Item | undefined): boolean {
  return item?.kind === 'test' || (item?.kind === 'file' && item.broken)
}
