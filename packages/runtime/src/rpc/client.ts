import type { Socket } from 'node:net'
import type { FileName } from '@aftertaste/core/model'
import {
  type CoordinatorEvents,
  Decoder,
  encode,
  type Message,
  type Requests,
  type WorkerEvents,
} from '@aftertaste/core/protocol'
import { AftertasteError } from '@aftertaste/core/util'
import { openSocket } from '../natives.ts'

interface PendingCall {
  resolve(result: never): void
  reject(error: Error): void
}

/** A file's connection to the coordinator. It uses no timer, since tests may fake those. */
export class RpcClient {
  private readonly socket: Socket
  private readonly name: FileName
  private readonly answers = new Map<number, PendingCall>()
  private readonly undelivered: Message[] = []
  private listener: (CoordinatorEvents & { lost(): void }) | undefined
  private failure: Error | undefined
  private lastId = 0
  private received = 0

  constructor(address: string, name: FileName) {
    this.name = name
    const decoder = new Decoder()
    this.socket = openSocket(address, (text) => {
      for (const message of decoder.push(text)) {
        this.received++
        this.receive(message)
      }
    })
    // Each write wakes the coordinator, so the calls that are made while connecting go together.
    this.socket.cork()
    this.socket.once('connect', () => this.socket.uncork())
    this.socket.on('error', (error) => this.lose(error.message))
    this.socket.on('close', () => this.lose('it closed the connection'))
  }

  /** Resolves with a worker number that no other open file has: `slot`, if that is free. */
  open(slot?: number): Promise<number> {
    return this.ask('open', this.name, slot)
  }

  ask<Method extends keyof Requests>(
    method: Method,
    ...args: Parameters<Requests[Method]>
  ): Promise<ReturnType<Requests[Method]>> {
    if (this.failure) return Promise.reject(this.failure)
    return new Promise((resolve, reject) => {
      this.answers.set(++this.lastId, { resolve, reject })
      this.socket.write(encode({ id: this.lastId, method, args }))
    })
  }

  tell<Method extends keyof WorkerEvents>(method: Method, ...args: Parameters<WorkerEvents[Method]>): void {
    if (!this.failure) this.socket.write(encode({ method, args }))
  }

  /**
   * Reports that the file can only wait. The count of received messages shows the coordinator if the report is stale.
   */
  tellWaiting(waits: readonly string[]): void {
    this.tell('waiting', this.received, waits)
  }

  /** The listener also gets the events that arrived before it was set. */
  listen(listener: CoordinatorEvents & { lost(): void }): void {
    this.listener = listener
    for (const message of this.undelivered.splice(0)) this.receive(message)
    if (this.failure) listener.lost()
  }

  /** Resolves once the coordinator has read everything, or is gone. */
  close(): Promise<void> {
    const destroy = (): void => void this.socket.destroy()
    this.listener = undefined
    return this.ask('close').then(destroy, destroy)
  }

  private receive(message: Message): void {
    const { id = 0, method, args = [], result, error } = message
    if (method === undefined) {
      if (error === undefined) this.answers.get(id)?.resolve(result as never)
      else this.answers.get(id)?.reject(new AftertasteError(error))
      this.answers.delete(id)
    } else if (this.listener) Reflect.apply(this.listener[method as keyof CoordinatorEvents], this.listener, args)
    else this.undelivered.push(message)
  }

  private lose(why: string): void {
    if (this.failure) return
    this.failure = new AftertasteError(`aftertaste cannot reach the host's main process: ${why}.`)
    for (const answer of this.answers.values()) answer.reject(this.failure)
    this.listener?.lost()
  }
}
