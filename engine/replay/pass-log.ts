import type { Pass } from './view'

/** For a frame. A larger model has one for each link, or only its last part would seem to move. */
const MOST_PASSES = 80

/** The latest moves along links, until a frame takes them. */
export class PassLog {
  private passes: Pass[] = []
  private readonly most: number

  constructor(links: number) {
    this.most = Math.max(MOST_PASSES, links)
  }

  add(pass: Pass): void {
    if (this.passes.push(pass) > 2 * this.most) this.passes = this.passes.slice(-this.most)
  }

  take(): Pass[] {
    return this.passes.splice(0).slice(-this.most)
  }
}
