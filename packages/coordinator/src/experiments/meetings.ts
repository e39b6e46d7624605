import { type FileName, keyOf } from '@aftertaste/core/model'

/** In milliseconds: how long the others wait for a file to load, and for one to reach its next test. */
const LOAD_PATIENCE = 60_000
const TEST_PATIENCE = 2000

interface Attendant {
  /** How many meetings the file passes by itself, while the files after it stand still. */
  readonly lead: number
  arrivals: number
  /** The others have stopped waiting for it, as it may be waiting for a lock that one of them holds. */
  isLate: boolean
  readonly waiting: (() => void)[]
}

/**
 * Forces open files to overlap. Each file meets the others once it has loaded and before each test, and all go on
 * together. So their hooks and tests run at the same moment, however long each took to load.
 */
export class Meetings {
  private readonly attendants = new Map<string, Attendant>()
  private timer: NodeJS.Timeout | undefined

  /** The file is starting. If it `leadsBy` some tests, it runs that many before the files that join after it begin. */
  join(name: FileName, leadsBy: number | undefined): void {
    const lead = leadsBy === undefined ? 0 : leadsBy + 1
    this.attendants.set(keyOf(name), { lead, arrivals: 0, isLate: false, waiting: [] })
  }

  leave(name: FileName): void {
    this.attendants.delete(keyOf(name))
    this.review()
  }

  /** Resolves when the file may go on. */
  meet(name: FileName): Promise<void> {
    const attendant = this.attendants.get(keyOf(name))
    if (!attendant) return Promise.resolve()
    attendant.arrivals++
    attendant.isLate = false
    return new Promise((resolve) => {
      attendant.waiting.push(resolve)
      this.review()
    })
  }

  private review(): void {
    clearTimeout(this.timer)
    const all = [...this.attendants.values()]
    const present = all.filter(({ waiting }) => waiting.length > 0)
    const missing = all.filter(({ waiting, isLate }) => waiting.length === 0 && !isLate)
    if (missing.length === 0) {
      const leader = present.find(({ arrivals, lead }) => arrivals <= lead)
      for (const { waiting } of leader ? [leader] : present) for (const release of waiting.splice(0)) release()
    } else if (present.length > 0) {
      const giveUp = (): void => {
        for (const attendant of missing) attendant.isLate = true
        this.review()
      }
      this.timer = setTimeout(giveUp, missing.some(({ arrivals }) => arrivals === 0) ? LOAD_PATIENCE : TEST_PATIENCE)
      return
    }
    // Those that were just let go are now missed by any that still wait.
    if (present.some(({ waiting }) => waiting.length > 0)) this.review()
  }
}
