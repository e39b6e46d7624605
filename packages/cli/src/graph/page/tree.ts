import { detailsOf } from './details.ts'
import { byId } from './dom.ts'
import { layOut } from './layout.ts'
import { render } from './render.ts'
import type { View } from './view.ts'

const MARGINS = 48

/** The drawn graph, which behaves as a tree: it is one tab stop, and the arrow keys move in it. */
export class KeyboardTree {
  private readonly view: View
  private readonly root = byId('graph')

  constructor(view: View) {
    this.view = view
    this.root.addEventListener('click', ({ target }) => withId(target, (id) => this.toggle(id)))
    this.root.addEventListener('focusin', ({ target }) => withId(target, (id) => this.select(id)))
    this.root.addEventListener('keydown', (event) => withId(event.target, (id) => this.press(event, id)))
  }

  draw(): void {
    this.root.replaceChildren(render(this.view, layOut(this.view, this.root.offsetWidth - MARGINS)))
    this.items()[0]?.setAttribute('tabindex', '0')
  }

  /** Unfolds what hides a part, and moves to it. */
  visit(id: number): void {
    this.view.reveal(id)
    if (!byId(`part-${id}`)) this.draw()
    this.scrollTo(id)
    byId(`part-${id}`).focus()
  }

  scrollTo(id: number): void {
    byId(`part-${id}`).scrollIntoView({ block: 'center', inline: 'nearest' })
  }

  private items(): HTMLElement[] {
    return Array.from(this.root.querySelectorAll<HTMLElement>('[role=treeitem]'))
  }

  /** The layout changes, so the page scrolls to keep the box where the reader left it. */
  private toggle(id: number): void {
    if (!this.view.model.isBox(id)) return
    const before = byId(`part-${id}`).getBoundingClientRect()
    this.view.toggle(id)
    this.draw()
    const after = byId(`part-${id}`).getBoundingClientRect()
    this.root.scrollBy(after.x - before.x, after.y - before.y)
    byId(`part-${id}`).focus()
  }

  private select(id: number): void {
    for (const item of this.items()) {
      const isChosen = item.id === `part-${id}`
      item.tabIndex = isChosen ? 0 : -1
      item.ariaSelected = String(isChosen)
    }
    for (const path of Array.from(this.root.querySelectorAll('path'))) {
      path.classList.toggle('near', [path.dataset.from, path.dataset.to].includes(String(id)))
    }
    byId('details').replaceChildren(...detailsOf(this.view, id, (other) => this.visit(other)))
  }

  private press(event: KeyboardEvent, id: number): void {
    const items = this.items()
    const at = items.indexOf(byId(`part-${id}`))
    const { model } = this.view
    const isOpen = this.view.isOpen(id)
    const actions: Record<string, () => void> = {
      ArrowDown: () => items[at + 1]?.focus(),
      ArrowUp: () => items[at - 1]?.focus(),
      ArrowRight: () => (isOpen ? items[at + 1]?.focus() : this.toggle(id)),
      ArrowLeft: () => (isOpen ? this.toggle(id) : byId(`part-${model.part(id).parent ?? id}`).focus()),
      Home: () => items[0]?.focus(),
      End: () => items.at(-1)?.focus(),
      Enter: () => this.toggle(id),
      ' ': () => this.toggle(id),
    }
    const action = actions[event.key]
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    action()
  }
}

function withId(target: EventTarget | null, action: (id: number) => void): void {
  const item = (target as Element).closest('[role=treeitem]')
  if (item) action(Number(item.id.slice('part-'.length)))
}
