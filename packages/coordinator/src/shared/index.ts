// What the main process owns for all workers: resources and the terminal.
export { addLiveStatus, type LiveStatus } from './live-status.ts'
export { SHOW_CURSOR } from './tty.ts'
