import { preview } from 'vite'
import { inRoot } from './paths.js'

/**
 * Serves the built studio to this machine alone. A port that is taken gives way to the next.
 * @param {number} port
 * @returns {Promise<{ url: string, close(): Promise<void> }>}
 */
export async function serveStudio(port) {
  const server = await preview({
    configFile: inRoot('build/vite.config.js'),
    preview: { host: '127.0.0.1', port },
  })
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() }
}
