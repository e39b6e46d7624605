// General helpers for the disk, the environment and the process.
export { attempt, encodingOf, isFile, readText } from './disk.ts'
export { isSet } from './environment.ts'
export { onExit, onSignal } from './exit.ts'
export { filesOnDisk } from './glob.ts'
export { processWide } from './process-wide.ts'
export { SerialQueue } from './serial-queue.ts'
