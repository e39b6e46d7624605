export { SHOW_CURSOR } from './tty.ts'
