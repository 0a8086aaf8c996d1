import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'

type Theme = 'system' | 'light' | 'dark'

/** Choices that belong to the user, not to a project. They outlast the window. */
export const usePreferences = defineStore('preferences', () => ({
  theme: useLocalStorage<Theme>('theme', 'system'),
  snapsToGrid: useLocalStorage('snapsToGrid', true),
  /** `auto` shows it while part of the model is out of view. */
  minimap: useLocalStorage<'auto' | 'on' | 'off'>('minimap', 'auto'),
  /** How many cores a run may use. 0 is all of them. */
  cores: useLocalStorage('cores', 0),
}))
