import { ClassicPreset, NodeEditor } from 'rete'
import { AreaExtensions, AreaPlugin, type Area2D, type RenderSignal } from 'rete-area-plugin'
import { ConnectionPlugin, type SocketData } from 'rete-connection-plugin'
import { shallowReactive, shallowRef } from 'vue'
import type { Box, Point } from '../../engine/diagram/geometry'
import { snapped } from '../../engine/diagram/layout'
import { Wiring, type Port, type Schemes } from './wiring'

const ZOOM = { min: 0.05, max: 2.5 }
const MARGIN = { top: 20, side: 28, bottom: 40 }

type SocketSignal = RenderSignal<'socket', Pick<SocketData, 'nodeId' | 'side' | 'key'>>

/** What the user did on the canvas. The canvas itself changes nothing in the project. */
export interface Gestures {
  pickBean(id: string): void
  moveBean(id: string, to: Point): void
  wire(from: Port, to: Port): void
  pickNothing(): void
}

export interface PlacedBean extends Point {
  readonly id: string
}

/** Rete's side of the editor: it holds the beans' elements, pans, zooms, drags and wires. */
export class Canvas {
  /** The element that Rete moves for each bean. Vue draws into it. */
  readonly holders = shallowReactive(new Map<string, HTMLElement>())
  /** Pans and zooms with the beans, and lies beneath them. */
  readonly linkLayer = document.createElement('div')
  readonly view = shallowRef({ x: 0, y: 0, k: 1 })
  /** The bean that is being dragged, and where it is for now. */
  readonly dragged = shallowRef<PlacedBean>()
  readonly pointer = shallowRef<Point>({ x: 0, y: 0 })
  readonly wiring: Wiring

  private readonly editor = new NodeEditor<Schemes>()
  private readonly area: AreaPlugin<Schemes, SocketSignal>
  private readonly connections = new ConnectionPlugin<Schemes, Area2D<Schemes> | SocketSignal>()
  private readonly resizes = new ResizeObserver(() => this.keepFitted())
  private held: PlacedBean | undefined
  /** Whether it is the project, and not the user, that is moving beans. */
  private isMatching = false
  /** Until the user pans, zooms or draws, the view follows the size of the panel. */
  private isFitted = false
  private shown: Promise<void> = Promise.resolve()

  constructor(
    private readonly container: HTMLElement,
    private readonly gestures: Gestures,
    private readonly bounds: () => Box,
  ) {
    this.wiring = new Wiring((from, to) => gestures.wire(from, to))
    this.area = new AreaPlugin(container)
    this.area.area.content.add(this.linkLayer)
    this.connections.addPreset(() => this.wiring)
    this.editor.use(this.area)
    this.area.use(this.connections)
    this.area.addPipe((signal) => (this.hear(signal) ? signal : undefined))
    AreaExtensions.restrictor(this.area, { scaling: ZOOM })
    container.addEventListener('wheel', () => this.holdView())
    container.addEventListener('pointermove', ({ buttons }) => buttons > 0 && this.holdView())
    this.resizes.observe(container)
  }

  /** Rete works by promises, so each showing waits for the one before. */
  show(beans: readonly PlacedBean[]): void {
    this.shown = this.shown.then(async () => {
      // The project has changed under the user's hand, so a drag is given up.
      this.held = this.dragged.value = undefined
      this.isMatching = true
      await this.match(beans).finally(() => (this.isMatching = false))
    })
  }

  /** Makes an element a port, until the function that is returned is called. */
  addPort(element: HTMLElement, { bean, side, name }: Port): () => void {
    const socket = { type: 'socket', element, nodeId: bean, side, key: name } as const
    void this.area.emit({ type: 'render', data: socket })
    return () => void this.area.emit({ type: 'unmount', data: { element } })
  }

  cancelWiring(): void {
    this.connections.drop()
  }

  /** The place in the diagram under a point of the window, unless the canvas is not there. */
  placeUnder(clientX: number, clientY: number): Point | undefined {
    if (!this.container.contains(document.elementFromPoint(clientX, clientY))) return undefined
    const { left, top } = this.container.getBoundingClientRect()
    return this.toDiagram({ x: clientX - left, y: clientY - top })
  }

  /** The part of the diagram that is in view. */
  visibleBox(): Box {
    const { clientWidth, clientHeight } = this.container
    const first = this.toDiagram({ x: 0, y: 0 })
    const last = this.toDiagram({ x: clientWidth, y: clientHeight })
    return { left: first.x, top: first.y, right: last.x, bottom: last.y }
  }

  /** Shows the whole diagram, at no more than its natural size. */
  zoomToFit(): void {
    this.isFitted = true
    const { left, top, right, bottom } = this.bounds()
    const width = this.container.clientWidth - 2 * MARGIN.side
    const height = this.container.clientHeight - MARGIN.top - MARGIN.bottom
    if (width <= 0 || height <= 0) return
    if (left > right) return this.look(1, { x: 0, y: 0 })
    const zoom = Math.max(ZOOM.min, Math.min(1, width / (right - left), height / (bottom - top)))
    this.look(zoom, {
      x: MARGIN.side + (width - (left + right) * zoom) / 2,
      y: MARGIN.top + (height - (top + bottom) * zoom) / 2,
    })
  }

  /** Gives the keyboard back to the diagram. */
  focus(): void {
    this.container.focus({ preventScroll: true })
  }

  holdView(): void {
    this.isFitted = false
  }

  /** Pans to a place that is out of view. */
  reveal({ x, y }: Point): void {
    const { left, top, right, bottom } = this.visibleBox()
    if (x > left && x < right && y > top && y < bottom) return
    const { clientWidth, clientHeight } = this.container
    const { k } = this.view.value
    this.holdView()
    this.look(k, { x: clientWidth / 2 - x * k, y: clientHeight / 2 - y * k })
  }

  destroy(): void {
    this.resizes.disconnect()
    this.area.destroy()
  }

  private keepFitted(): void {
    if (this.isFitted) this.zoomToFit()
  }

  private look(zoom: number, { x, y }: Point): void {
    void this.area.area.zoom(zoom)
    void this.area.area.translate(Math.round(x), Math.round(y))
  }

  private toDiagram(point: Point): Point {
    const { x, y, k } = this.view.value
    return { x: (point.x - x) / k, y: (point.y - y) / k }
  }

  private async match(beans: readonly PlacedBean[]): Promise<void> {
    const ids = new Set(beans.map(({ id }) => id))
    for (const id of [...this.holders.keys()].filter((known) => !ids.has(known))) {
      this.holders.delete(id)
      await this.editor.removeNode(id)
    }
    const added: string[] = []
    for (const { id, x, y } of beans) {
      if (!this.area.nodeViews.has(id)) {
        await this.editor.addNode(Object.assign(new ClassicPreset.Node(id), { id }))
        added.push(id)
      }
      const at = this.area.nodeViews.get(id)?.position
      if (at?.x !== x || at.y !== y) await this.area.translate(id, { x, y })
    }
    // All at once, so that Vue draws them in one pass.
    for (const id of added) {
      const view = this.area.nodeViews.get(id)
      if (view) this.holders.set(id, view.element)
    }
  }

  /** Says whether Rete may go on with what it signalled. */
  private hear(signal: Parameters<Parameters<typeof this.area.addPipe>[0]>[0]): boolean {
    if (signal.type === 'zoom') return signal.data.source !== 'dblclick'
    if (signal.type === 'zoomed' || signal.type === 'translated') {
      this.view.value = { ...this.area.area.transform }
    }
    if (signal.type === 'pointermove') this.pointer.value = signal.data.position
    if (signal.type === 'pointerdown') this.gestures.pickNothing()
    if (signal.type === 'nodepicked') this.pickUp(signal.data.id)
    if (signal.type === 'nodetranslate') return this.drag(signal.data.id, signal.data.position)
    if (signal.type === 'nodedragged') this.putDown()
    return true
  }

  private pickUp(id: string): void {
    const { x = 0, y = 0 } = this.area.nodeViews.get(id)?.position ?? {}
    this.held = { id, x, y }
    this.gestures.pickBean(id)
  }

  /** Snaps the bean to the grid. The tremor of a click does not move it. */
  private drag(id: string, position: { x: number; y: number }): boolean {
    if (this.held?.id !== id) return this.isMatching
    const way = Math.hypot(position.x - this.held.x, position.y - this.held.y) * this.view.value.k
    if (!this.dragged.value && way < 4) return false
    Object.assign(position, snapped(position))
    const last = this.dragged.value
    if (last?.x !== position.x || last.y !== position.y) this.dragged.value = { id, ...position }
    return true
  }

  private putDown(): void {
    const [from, to] = [this.held, this.dragged.value]
    this.held = this.dragged.value = undefined
    if (to && (to.x !== from?.x || to.y !== from.y)) this.gestures.moveBean(to.id, to)
  }
}
