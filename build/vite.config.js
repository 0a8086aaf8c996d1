import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { inRoot } from './paths.js'

export default defineConfig({
  root: inRoot('renderer'),
  base: './',
  logLevel: 'warn',
  plugins: [vue()],
  build: {
    outDir: inRoot('dist/studio'),
    emptyOutDir: true,
    target: 'chrome114',
    // The content security policy allows no fonts in data addresses.
    assetsInlineLimit: 0,
    // The studio loads from the user's own disk, where one large script costs nothing.
    chunkSizeWarningLimit: 2000,
  },
})
