import path from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import * as z from 'zod'
import type { ModuleList } from '../engine/host/bean-modules'
import { CHANNEL } from './channels'
import { EngineHost } from './engine-host'
import { ListedModules } from './listed-modules'
import { HANDLE, NOTHING, type Answerer } from './requests'
import { SettingsFile } from './settings-file'

/** Gives an engine that has the user's modules. A path gets on their list by the dialog alone. */
export function engineWithModules(window: BrowserWindow, answer: Answerer): EngineHost {
  const studio = window.webContents
  const stored = new SettingsFile('bean-modules.json', z.array(z.string()))
  const modules = new ListedModules(show)
  const engine = new EngineHost(studio, modules)
  // Read each time, as another instance may have changed it.
  const listed = (): string[] => stored.read() ?? []

  function show(list: ModuleList): void {
    if (!studio.isDestroyed() && !studio.isCrashed()) studio.send(CHANNEL.modules, list)
  }

  function load(files: string[]): void {
    stored.write([...new Set(files)])
    modules.choose(files)
    engine.replace()
  }

  async function add(): Promise<boolean> {
    const last = listed().at(-1)
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      title: 'Load a module of beans that you trust',
      // Without one, Electron always starts in Downloads.
      defaultPath: last === undefined ? app.getPath('documents') : path.dirname(last),
      buttonLabel: 'Load',
      filters: [{ name: 'JavaScript modules', extensions: ['mjs', 'js', 'cjs'] }],
      properties: ['openFile'],
    })
    if (!canceled) load([...listed(), ...filePaths])
    return !canceled
  }

  modules.choose(listed())
  answer(CHANNEL.modules, NOTHING, () => show(modules.list()))
  answer(CHANNEL.addModule, NOTHING, add)
  answer(CHANNEL.removeModule, HANDLE, (handle) =>
    load(listed().filter((file) => file !== modules.fileOf(handle))),
  )
  answer(CHANNEL.reloadModules, NOTHING, () => load(listed()))
  return engine
}
