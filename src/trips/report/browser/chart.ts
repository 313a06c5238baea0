// Draws each chart at the width that it has on the screen or on paper, and shows tooltips on shapes.
import * as Plot from '@observablehq/plot'
import { pointer, select } from 'd3'
import { el } from './dom.js'

/** Charts are drawn this wide for printing, and then scaled down to the paper, so that three fit on a page. */
const PRINT_WIDTH = 880

const charts = new WeakMap<Element, { draw(width: number): Element; width?: number }>()
let printing = false

/** Creates an empty chart, which `drawCharts` fills once it is in the page. */
export function chart(label: string, draw: (width: number) => Element): HTMLElement {
  const element = el('div', { class: 'chart', role: 'img', 'aria-label': label })
  charts.set(element, { draw })
  return element
}

/** Draws the charts that are new, or whose width has changed. */
export function drawCharts(): void {
  // All widths are read first, so that the browser lays the page out only once.
  const widths = [...document.querySelectorAll('.chart')].map((element) => ({
    element,
    width: printing ? PRINT_WIDTH : element.clientWidth,
  }))
  for (const { element, width } of widths) {
    const state = charts.get(element)
    if (!state || width === 0 || width === state.width) continue
    state.width = width
    element.replaceChildren(state.draw(width))
  }
}

/** Draws the charts now, and again when the window is resized or the page is printed. */
export function keepChartsDrawn(): void {
  drawCharts()
  // Drawing changes the page's height, which is not allowed inside a ResizeObserver callback.
  new ResizeObserver(() => requestAnimationFrame(drawCharts)).observe(document.body)
  for (const event of ['beforeprint', 'afterprint']) {
    addEventListener(event, () => {
      printing = event === 'beforeprint'
      drawCharts()
    })
  }
}

/** The options for the mark whose shapes `shapeTip` describes. */
export const HAS_TIP = { className: 'has-tip' }

/**
 * Returns a tooltip for the shape under the pointer. Plot's own tooltip picks the shape with the nearest centre, which
 * is often a neighbour. `data` must be the data of the mark that has `HAS_TIP`.
 */
export function shapeTip<T>(data: T[], title: (datum: T) => string): Plot.Markish {
  return Plot.tip(data, {
    title,
    // Without this, Plot would look for each tooltip's position in the data.
    frameAnchor: 'middle',
    pointerEvents: 'none',
    render(_, scales, values, dimensions, context, next) {
      const svg = context.ownerSVGElement
      const tip = (index: number[], [x, y] = [0, 0]) => {
        const atPointer = Object.assign({}, values, { x: data.map(() => x), y: data.map(() => y) })
        return next?.(index, scales, atPointer, dimensions, context) ?? null
      }
      let shown = tip([])
      const show = (event: PointerEvent): void => {
        // A finger "leaves" when it is lifted, and its tooltip should stay.
        if (event.type === 'pointerleave' && event.pointerType === 'touch') return
        const shape = (event.target as Element).closest(`.${HAS_TIP.className} > *`)
        // Plot binds each shape to its index in the data.
        const updated = shape ? tip([select<Element, number>(shape).datum()], pointer(event, svg)) : tip([])
        if (updated) shown?.replaceWith(updated)
        shown = updated
      }
      for (const type of ['pointermove', 'pointerdown', 'pointerleave'] as const) svg.addEventListener(type, show)
      return shown
    },
  })
}
