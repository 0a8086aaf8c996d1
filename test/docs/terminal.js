// Types a page's commands into Bash as a reader would, with each server on a port of its own.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { onPath } from '../../build/programs.js'
import { CLI, scratchFolder } from '../support/command-line'
import { PASSWORD, start, startRedis } from '../support/queue'
import { blocksIn } from './pages'

export const BASH = process.platform === 'win32' ? undefined : onPath('bash')

const USUAL_PORTS = { live: '8740', serve: '8750', studio: '4173' }
const ADDRESS = /http:\/\/127\.0\.0\.1:(\d+)/g

/** What each command that never ends says once it is ready. */
const READY = [
  [/^sitecycle live /, 'View:'],
  [/^sitecycle serve /, 'Inputs:'],
  [/^sitecycle studio/, 'Ctrl+C'],
  [/^sitecycle worker /, 'Ready'],
  [/^curl -N /, '}\n\n'],
]

/** The files that a page supposes its reader to have. */
const AT_HAND = {
  'trucks.txt': blocksIn('docs/cyclone-text.md', 'text')[0],
  'now.json': blocksIn('docs/forecast.md', 'json')[0],
  'loading.csv': 'Truck,Load time (mm:ss)\n1,2:30\n2,3:10\n3,2:45\n4,4:05\n5,2:55\n',
}

export class Terminal {
  folder = scratchFolder()
  /** The real address of each server, by the port that the page gives it. */
  addresses = new Map()
  #exports = []
  #redis

  constructor() {
    for (const place of ['examples', 'node_modules/sitecycle/examples']) {
      // A live session of the developer's own must not be resumed.
      const filter = (source) => !source.endsWith('.live')
      fs.cpSync('examples', this.path(place), { recursive: true, filter })
    }
    for (const [name, text] of Object.entries(AT_HAND)) fs.writeFileSync(this.path(name), text)
    const launcher = '#!/bin/sh\nexec "$NODE" "$CLI" "$@"\n'
    fs.writeFileSync(this.path('sitecycle'), launcher, { mode: 0o755 })
  }

  path(name) {
    return path.join(this.folder, name)
  }

  /** Gives what the command has printed, once it has ended or is ready. */
  async type(typed) {
    const command = await this.#withOwnServers(typed)
    if (command.startsWith('export ')) {
      this.#exports.push(command)
      return ''
    }
    const [, ready] = READY.find(([pattern]) => pattern.test(command)) ?? []
    if (ready) return this.#leaveRunning(command, ready)
    const { status, stdout, stderr } = await this.#start(command).ended
    expect(status, `${typed}\n${stderr}`).toBe(0)
    return stdout
  }

  async #leaveRunning(command, ready) {
    const port = /--port (\d+)/.exec(command)?.[1] ?? USUAL_PORTS[command.split(' ')[1]]
    // Of two ports, the last counts.
    const program = this.#start(port ? `${command} --port 0` : command)
    await program.says(ready)
    if (port) this.addresses.set(port, program.stdout.match(ADDRESS)[0])
    return program.stdout
  }

  /** With `exec`, the process that is killed when the test ends is the command's own. */
  #start(command) {
    const script = ['cd "$FOLDER"', ...this.#exports, `exec ${command}`].join('\n')
    return start(BASH, ['-e', '-c', script], {
      FOLDER: this.folder,
      NODE: process.execPath,
      CLI,
      PATH: [this.folder, process.env.PATH].join(path.delimiter),
      no_proxy: '*',
    })
  }

  async #withOwnServers(command) {
    const [, control] = /^sitecycle join (\S+)/.exec(command) ?? []
    if (control) {
      const text = fs.readFileSync(this.path(control), 'utf8')
      fs.writeFileSync(this.path(control), this.#readdressed(text))
    }
    if (command.includes('--queue')) this.#redis ??= await startRedis()
    return this.#readdressed(command)
      .replace(/(?<=--queue )\S+/, () => this.#redis.shown)
      .replace(/(?<=QUEUE_PASSWORD=)\S+/, PASSWORD)
  }

  #readdressed(text) {
    return text.replace(ADDRESS, (address, port) => {
      if (!this.addresses.has(port)) throw new Error(`The page has started nothing at ${address}.`)
      return this.addresses.get(port)
    })
  }
}
