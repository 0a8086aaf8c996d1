const WIDTH = 30
const REDRAW_MS = 100

/** Shows progress on a terminal, and nothing where the stream goes to a file or a pipe. */
export class ProgressBar {
  private drawnAt = -Infinity

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(share: number): void {
    if (!this.stream.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return
    this.drawnAt = performance.now()
    const filled = Math.min(WIDTH, Math.round(share * WIDTH))
    const bar = '█'.repeat(filled) + '░'.repeat(WIDTH - filled)
    this.stream.write(`\rRunning ${bar} ${Math.floor(share * 100)}%`)
  }

  clear(): void {
    if (this.drawnAt === -Infinity) return
    this.stream.cursorTo(0)
    this.stream.clearLine(0)
  }
}
