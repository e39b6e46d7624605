/**
 * Finds which of many strings (the needles) a text contains, in one pass over the text (Aho-Corasick). The trie is kept
 * in flat arrays, since it may have a node for each character of 100,000 targets.
 */
export class TextSearch {
  private readonly codes: Uint16Array
  private readonly firstChild: Int32Array
  private readonly nextSibling: Int32Array
  /** The node of the longest proper suffix that is in the trie. */
  private readonly fallback: Int32Array
  /** The nearest node, by fallbacks, at which a needle ends. Node 0 is the root, and stands for none. */
  private readonly shorter: Int32Array
  /** For each node, 1 + the index of the needle that ends there, or 0 if none does. */
  private readonly ends: Int32Array
  private readonly count: number
  private size = 1

  /** The needles are distinct, and none is empty. */
  constructor(needles: readonly string[]) {
    const most = needles.reduce((total, needle) => total + needle.length, 1)
    this.count = needles.length
    this.codes = new Uint16Array(most)
    this.firstChild = new Int32Array(most)
    this.nextSibling = new Int32Array(most)
    this.fallback = new Int32Array(most)
    this.shorter = new Int32Array(most)
    this.ends = new Int32Array(most)
    for (let index = 0; index < needles.length; index++) this.ends[this.insert(needles[index] as string)] = index + 1
    this.setFallbacks()
  }

  /** For each needle, by its index, the items whose text holds it. A needle that is in no text leaves a hole. */
  findIn<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[][] {
    const found: Item[][] = new Array(this.count)
    for (const item of items) this.scan(textOf(item), item, found)
    return found
  }

  private scan<Item>(text: string, item: Item, found: Item[][]): void {
    let node = 0
    for (let at = 0; at < text.length; at++) {
      node = this.follow(node, text.charCodeAt(at))
      for (let end = this.ends[node] ? node : (this.shorter[node] as number); end; end = this.shorter[end] as number) {
        const needle = (this.ends[end] as number) - 1
        const items = found[needle]
        if (!items) found[needle] = [item]
        else if (items.at(-1) !== item) items.push(item)
      }
    }
  }

  private insert(needle: string): number {
    let node = 0
    for (let at = 0; at < needle.length; at++) {
      let child = this.childOf(node, needle.charCodeAt(at))
      if (!child) {
        child = this.size++
        this.codes[child] = needle.charCodeAt(at)
        this.nextSibling[child] = this.firstChild[node] as number
        this.firstChild[node] = child
      }
      node = child
    }
    return node
  }

  private setFallbacks(): void {
    const queue = new Int32Array(this.size)
    for (let at = 0, length = 1; at < length; at++) {
      const node = queue[at] as number
      for (let child = this.firstChild[node] as number; child; child = this.nextSibling[child] as number) {
        const suffix = node && this.follow(this.fallback[node] as number, this.codes[child] as number)
        this.fallback[child] = suffix
        this.shorter[child] = this.ends[suffix] ? suffix : (this.shorter[suffix] as number)
        queue[length++] = child
      }
    }
  }

  private follow(from: number, code: number): number {
    for (let node = from; ; node = this.fallback[node] as number) {
      const child = this.childOf(node, code)
      if (child || !node) return child
    }
  }

  private childOf(node: number, code: number): number {
    let child = this.firstChild[node] as number
    while (child && this.codes[child] !== code) child = this.nextSibling[child] as number
    return child
  }
}
