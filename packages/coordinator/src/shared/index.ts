export { addLiveStatus, type LiveStatus } from './live-status.ts'
export { SHOW_CURSOR } from './tty.ts'
