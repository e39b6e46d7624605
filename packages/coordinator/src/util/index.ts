// General helpers for the disk, the environment and the process.
export { attempt, isFile, readText } from './disk.ts'
export { isSet } from './environment.ts'
export { onExit, onSignal } from './exit.ts'
export { processWide } from './process-wide.ts'
export { SerialQueue } from './serial-queue.ts'
