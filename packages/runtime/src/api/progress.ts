import { boundedFraction } from '@aftertaste/core/model'
import { show } from '@aftertaste/core/util'
import { findBridge } from '../collect/bridge.ts'
import { Call } from './call.ts'

/** Shows how far the running test is, in the tree reporter and to `onStatus`. `fraction` goes from 0 to 1. */
export function reportProgress(text: string, fraction?: number): void {
  if (typeof text !== 'string' || (fraction !== undefined && typeof fraction !== 'number')) {
    const given = [text, fraction].filter((value, index) => index === 0 || value !== undefined).map(show)
    throw new Call('reportProgress', reportProgress).error(
      `needs a text and at most a number, but got ${given.join(' and ')}.`,
    )
  }
  findBridge()?.running?.reportProgress(text, boundedFraction(fraction))
}
