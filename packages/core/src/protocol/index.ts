export { Decoder, encode } from './codec.ts'
export {
  type ClonedValue,
  type CoordinatorEvents,
  type FileNote,
  isStop,
  type LoadDecision,
  type LoadReport,
  type Message,
  type Requests,
  type RunOrders,
  type StepValue,
  stoppedFor,
  type TestNote,
  type WorkerCalls,
  type WorkerConfig,
  type WorkerEvents,
} from './messages.ts'
