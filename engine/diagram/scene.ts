import { BoxIndex } from './box-index'
import { boxAround, type Box, type Point, type Shape } from './geometry'

/** A straight piece of a link that has been laid. */
export interface Stroke {
  readonly from: Point
  readonly to: Point
  readonly box: Box
  readonly link: number
  /** Links are laid in rising order of turn. */
  readonly turn: number
}

interface Label {
  readonly box: Box
  readonly link: number
}

/** What a link has to get past in some part of a diagram. */
export interface Surroundings {
  readonly beans: readonly Box[]
  readonly notes: readonly Box[]
  readonly strokes: readonly Stroke[]
}

/** A finished scene that shows through a new one, but for the beans and links being redrawn. */
interface Backdrop {
  readonly scene: Scene
  readonly hiddenShapes: ReadonlySet<Shape>
  readonly hiddenLinks: ReadonlySet<number>
}

/** All that has been drawn so far, indexed by place. */
export class Scene {
  private readonly shapes: BoxIndex<Shape>
  private notes: BoxIndex<{ readonly box: Box }>
  private strokes = new BoxIndex<Stroke>()
  private labels = new BoxIndex<Label>()

  constructor(
    shapes: readonly Shape[],
    notes: readonly { readonly box: Box }[],
    private readonly backdrop?: Backdrop,
  ) {
    this.shapes = new BoxIndex(shapes)
    this.notes = backdrop?.scene.notes ?? new BoxIndex(notes)
  }

  /** This finished scene, with other objects standing for the same shapes. */
  withShapes(shapes: readonly Shape[]): Scene {
    const scene = new Scene(shapes, [])
    scene.notes = this.notes
    scene.strokes = this.strokes
    scene.labels = this.labels
    return scene
  }

  lay(link: number, turn: number, points: readonly Point[]): void {
    for (let at = 1; at < points.length; at++) {
      const [from, to] = [points[at - 1], points[at]]
      this.strokes.add({ from, to, box: boxAround([from, to]), link, turn })
    }
  }

  addLabel(link: number, box: Box): void {
    this.labels.add({ link, box })
  }

  shapesIn(area: Box): Shape[] {
    const own = this.shapes.within(area)
    if (!this.backdrop) return own
    const { scene, hiddenShapes } = this.backdrop
    return own.concat(scene.shapesIn(area).filter((shape) => !hiddenShapes.has(shape)))
  }

  notesIn(area: Box): Box[] {
    return this.notes.within(area).map(({ box }) => box)
  }

  /**
   * A backdrop's strokes of a later turn are left out, as they would not be there yet if all were
   * drawn afresh.
   */
  strokesIn(area: Box, turn = Infinity): Stroke[] {
    const own = this.strokes.within(area)
    if (!this.backdrop) return own
    const { scene, hiddenLinks } = this.backdrop
    const shows = (stroke: Stroke): boolean => stroke.turn <= turn && !hiddenLinks.has(stroke.link)
    return own.concat(scene.strokesIn(area).filter(shows))
  }

  labelsIn(area: Box): Label[] {
    const own = this.labels.within(area)
    if (!this.backdrop) return own
    const { scene, hiddenLinks } = this.backdrop
    return own.concat(scene.labelsIn(area).filter(({ link }) => !hiddenLinks.has(link)))
  }

  /** All that lies in the area at that turn, but for the beans in `ends`. */
  surroundings(area: Box, turn: number, ends: readonly Shape[] = []): Surroundings {
    const beans: Box[] = []
    for (const shape of this.shapesIn(area)) if (!ends.includes(shape)) beans.push(shape.box)
    return { beans, notes: this.notesIn(area), strokes: this.strokesIn(area, turn) }
  }
}
