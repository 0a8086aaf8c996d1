import '@fontsource-variable/inter/wght.css'
import 'dockview-vue/dist/styles/dockview.css'
import '../engine/diagram/diagram.css'
import '../engine/report/report.css'
import './styles/base.css'
import './styles/controls.css'
import './styles/dock.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import StudioApp from './shell/StudioApp.vue'

createApp(StudioApp).use(createPinia()).mount('#studio')
