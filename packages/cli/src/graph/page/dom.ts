/// <reference lib="dom" />

import { remember } from '@aftertaste/core/util'

const textWidths = new Map<string, number>()
let ruler: CanvasRenderingContext2D | undefined

/** In the font of the page's body. */
export function measureText(text: string, isBold: boolean): number {
  return remember(textWidths, `${isBold} ${text}`, () => {
    ruler ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D
    const { fontSize, fontFamily } = getComputedStyle(document.body)
    ruler.font = `${isBold ? 700 : 400} ${fontSize} ${fontFamily}`
    return Math.ceil(ruler.measureText(text).width)
  })
}

/** Strings become text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag)
  made.className = className
  made.append(...children)
  return made
}

export function svgElement(tag: string, attributes: Record<string, string | number>): SVGElement {
  return withAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes)
}

export function withAttributes<Made extends Element>(made: Made, attributes: Record<string, string | number>): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value))
  return made
}

export function byId<Found extends HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found
}
