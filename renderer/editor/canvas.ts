import { NodeEditor } from 'rete'
import { AreaExtensions, AreaPlugin, Drag, type Area2D } from 'rete-area-plugin'
import { ConnectionPlugin } from 'rete-connection-plugin'
import { ref, shallowRef } from 'vue'
import type { Box, Point } from '../../engine/diagram/geometry'
import { BeanHolders } from './bean-holders'
import { keyOf, type Port, type Schemes, type SocketSignal, type Wiring } from './wiring'

const ZOOM = { min: 0.02, max: 2.5 }
const MARGIN = { top: 18, side: 24, bottom: 8 }
const WHEEL_LINE = 16

/** Rete's side of the editor: it pans and zooms, holds the beans' elements and reports wiring. */
export class Canvas {
  readonly holders: BeanHolders
  /** These pan and zoom with the beans, beneath them and above them. */
  readonly below = document.createElement('div')
  readonly above = document.createElement('div')
  readonly view = shallowRef({ x: 0, y: 0, k: 1 })
  readonly size = shallowRef({ width: 0, height: 0 })
  /** The place in the diagram where the pointer was last. */
  readonly pointer = shallowRef<Point>({ x: 0, y: 0 })
  /** While the space bar is down, a drag pans. */
  readonly isHand = ref(false)

  private readonly area: AreaPlugin<Schemes, SocketSignal>
  private readonly connections = new ConnectionPlugin<Schemes, Area2D<Schemes> | SocketSignal>()
  private readonly resizes = new ResizeObserver(() => this.resized())
  /** Until the user pans, zooms or draws, the view follows the size of the panel. */
  private isFitted = false

  constructor(
    readonly container: HTMLElement,
    private readonly wiring: Wiring,
    private readonly bounds: () => Box,
  ) {
    const editor = new NodeEditor<Schemes>()
    this.area = new AreaPlugin(container)
    this.area.area.content.add(this.below)
    this.area.area.content.add(this.above)
    this.above.style.cssText = 'position: absolute; z-index: 1'
    this.holders = new BeanHolders(editor, this.area)
    this.connections.addPreset(() => wiring)
    editor.use(this.area)
    this.area.use(this.connections)
    this.area.addPipe((signal) => {
      if (signal.type === 'zoom' && signal.data.source === 'dblclick') return undefined
      if (signal.type === 'zoomed' || signal.type === 'translated') this.viewChanged()
      if (signal.type === 'pointermove' || signal.type === 'pointerup') {
        this.pointer.value = signal.data.position
      }
      return signal
    })
    AreaExtensions.restrictor(this.area, { scaling: ZOOM })
    this.area.area.setDragHandler(new Drag({ down: (event) => this.pans(event), move: () => true }))
    container.addEventListener('wheel', (event) => this.scroll(event), { capture: true })
    container.addEventListener('pointermove', ({ buttons }) => buttons > 0 && this.holdView())
    this.resizes.observe(container)
  }

  /** Makes an element a port, until the function that is returned is called. */
  addPort(element: HTMLElement, port: Port): () => void {
    const side = port.name === 'in' ? 'input' : 'output'
    const socket = { type: 'socket', element, nodeId: port.bean, side, key: keyOf(port) } as const
    void this.area.emit({ type: 'render', data: socket })
    return () => void this.area.emit({ type: 'unmount', data: { element } })
  }

  cancelWiring(): void {
    this.wiring.giveUp()
    this.connections.drop()
  }

  /** A finger on the bare ground pans too, as it has no other way to. */
  pans({ button, pointerType, target }: PointerEvent): boolean {
    const isOnGround = pointerType === 'touch' && target === this.container
    return button === 1 || (button === 0 && (this.isHand.value || isOnGround))
  }

  /** The place in the diagram that a point of the window is over. */
  placeAt({ x, y }: Point): Point {
    const { left, top } = this.container.getBoundingClientRect()
    return this.toDiagram({ x: x - left, y: y - top })
  }

  /** As `placeAt`, unless the canvas is not there. */
  placeUnder(x: number, y: number): Point | undefined {
    const isOver = this.container.contains(document.elementFromPoint(x, y))
    return isOver ? this.placeAt({ x, y }) : undefined
  }

  /** Where a place in the diagram is, from the canvas's top left corner. */
  toCanvas(place: Point): Point {
    const { x, y, k } = this.view.value
    return { x: place.x * k + x, y: place.y * k + y }
  }

  toWindow(place: Point): Point {
    const { left, top } = this.container.getBoundingClientRect()
    const { x, y } = this.toCanvas(place)
    return { x: left + x, y: top + y }
  }

  /** The part of the diagram that is in view. */
  visibleBox(): Box {
    const { width, height } = this.size.value
    const first = this.toDiagram({ x: 0, y: 0 })
    const last = this.toDiagram({ x: width, y: height })
    return { left: first.x, top: first.y, right: last.x, bottom: last.y }
  }

  centre(): Point {
    const { width, height } = this.size.value
    return this.toDiagram({ x: width / 2, y: height / 2 })
  }

  /** Shows the whole diagram, at no more than its natural size. */
  zoomToFit(): void {
    this.isFitted = true
    this.measure()
    const { left, top, right, bottom } = this.bounds()
    const width = this.size.value.width - 2 * MARGIN.side
    const height = this.size.value.height - MARGIN.top - MARGIN.bottom
    if (width <= 0 || height <= 0) return
    if (left > right) return this.look(1, { x: 0, y: 0 })
    const zoom = Math.max(ZOOM.min, Math.min(1, width / (right - left), height / (bottom - top)))
    this.look(zoom, {
      x: MARGIN.side + (width - (left + right) * zoom) / 2,
      y: MARGIN.top + (height - (top + bottom) * zoom) / 2,
    })
  }

  /** Puts a place in the middle of the view. */
  centreOn({ x, y }: Point, zoom = this.view.value.k): void {
    const { width, height } = this.size.value
    const k = Math.max(ZOOM.min, Math.min(ZOOM.max, zoom))
    this.holdView()
    this.look(k, { x: width / 2 - x * k, y: height / 2 - y * k })
  }

  /** Pans just far enough to bring a place, with a bean's room around it, into view. */
  reveal({ x, y }: Point, room = { x: 70, y: 60 }): void {
    this.measure()
    const { left, top, right, bottom } = this.visibleBox()
    const { k } = this.view.value
    const beyond = (at: number, low: number, high: number): number =>
      at - Math.max(low, Math.min(high, at))
    const dx = beyond(x, left + room.x, right - room.x)
    const dy = beyond(y, top + room.y, bottom - room.y)
    const isFar = Math.abs(dx) > (right - left) / 2 || Math.abs(dy) > (bottom - top) / 2
    if (isFar) this.centreOn({ x, y })
    else if (dx !== 0 || dy !== 0) this.panBy({ x: -dx * k, y: -dy * k })
  }

  panBy(by: Point): void {
    const { x, y, k } = this.view.value
    this.holdView()
    this.look(k, { x: x + by.x, y: y + by.y })
  }

  /** Gives the keyboard back to the diagram. */
  focus(): void {
    this.container.focus({ preventScroll: true })
  }

  holdView(): void {
    this.isFitted = false
  }

  destroy(): void {
    this.resizes.disconnect()
    this.area.destroy()
  }

  /** The wheel scrolls. With Ctrl, which a pinch also sends, it is left to Rete to zoom. */
  private scroll(event: WheelEvent): void {
    this.holdView()
    if (event.ctrlKey || event.metaKey) return
    event.preventDefault()
    event.stopImmediatePropagation()
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? -1 : -WHEEL_LINE
    const [x, y] = [event.deltaX * scale, event.deltaY * scale]
    this.panBy(event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y })
  }

  private resized(): void {
    this.measure()
    if (this.isFitted) this.zoomToFit()
  }

  /** A hidden panel measures nothing, and keeps the size that it had. */
  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.container
    const known = this.size.value
    if (width > 0 && (width !== known.width || height !== known.height)) {
      this.size.value = { width, height }
    }
  }

  /**
   * Rete applies a view a moment later, but what the caller does next must see it already. So the
   * transform is written first, as Rete's own `zoomAt` does it.
   */
  private look(k: number, at: Point): void {
    const [x, y] = [Math.round(at.x), Math.round(at.y)]
    Object.assign(this.area.area.transform, { x, y, k })
    this.viewChanged()
    void this.area.area.translate(x, y)
  }

  private viewChanged(): void {
    this.view.value = { ...this.area.area.transform }
  }

  private toDiagram(point: Point): Point {
    const { x, y, k } = this.view.value
    return { x: (point.x - x) / k, y: (point.y - y) / k }
  }
}
