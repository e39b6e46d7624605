import type { Files } from '../harness/index.ts'

/** Needs nothing of aftertaste's, so it also runs on a bare host. */
export const PLAIN: Files = {
  'shop.test.js': `
    describe('cart', () => {
      it('opens', () => trace('opens'))
      it('pays 007', () => trace('pays'))
    })
    it('searches', () => trace('searches'))`,
}

export const CHAIN: Files = {
  'shop.test.js': `
    sequentialGroup('cart', () => {
      it('opens', () => trace('opens'))
      it('pays', () => trace('pays'))
    })
    it('searches', () => trace('searches'))`,
}

export const UNTOUCHED = { setup: 'none' } as const

export const STACK_FRAME = /^\s+at .+:\d+/m
