// The messages between the coordinator, which runs in the host's main process, and the workers, and their encoding.
export { Decoder, encode } from './codec.ts'
export {
  type ChosenTests,
  type ClonedValue,
  type CoordinatorEvents,
  type ExperimentConfig,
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
