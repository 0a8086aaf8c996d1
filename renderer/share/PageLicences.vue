<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { VERSION } from '../../engine/version'
import { carriedLicences } from './this-page'

const isOpen = ref(false)
const dialog = useTemplateRef<HTMLDialogElement>('dialog')

async function open(): Promise<void> {
  isOpen.value = true
  await nextTick()
  dialog.value?.showModal()
}
</script>

<template>
  <button class="link" @click="open">Licences</button>
  <dialog v-if="isOpen" ref="dialog" aria-labelledby="licences-title" @close="isOpen = false">
    <h2 id="licences-title">Made with SiteCycle {{ VERSION }}, and this software</h2>
    <pre tabindex="0" role="group" aria-label="Licence notices">{{ carriedLicences() }}</pre>
    <div class="choices"><button class="primary" @click="dialog?.close()">Close</button></div>
  </dialog>
</template>

<style scoped>
button.link {
  color: inherit;
}

dialog {
  width: 680px;
  padding: 20px;
  font-size: 13px;
}

h2 {
  margin: 0;
  font-size: 15px;
}

.choices {
  text-align: right;
}

pre {
  max-height: 60vh;
  padding: 10px;
  overflow: auto;
  background: var(--ground);
  font-size: 12px;
  white-space: pre-wrap;
  user-select: text;
}
</style>
