<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue'
import { formatInstant } from '../../engine/results/wall-clock'
import { attempt } from '../shell/commands'
import { useProject } from '../stores/project'
import { useRun } from '../stores/run'
import ForecastAnswer from './ForecastAnswer.vue'
import { useNow } from './now-store'
import StateForm from './StateForm.vue'

const now = useNow()
const run = useRun()
const document = useProject()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')
watch(dialog, (element) => element?.showModal())

/** Where the form has a fault, the caret goes to it. */
async function submit(action: () => unknown): Promise<void> {
  await attempt(action)
  if (now.read.state) return
  await nextTick()
  dialog.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
}
</script>

<template>
  <dialog
    v-if="now.isOpen"
    ref="dialog"
    aria-labelledby="now-title"
    data-own-undo
    @close="now.close()"
  >
    <form @submit.prevent="submit(now.ask)">
      <h2 id="now-title">Forecast from now</h2>
      <section class="state" aria-label="How the job stands">
        <StateForm
          v-model="now.draft"
          :model="document.model"
          :read="now.read"
          :has-asked="now.hasAsked"
        />
      </section>
      <section class="findings" aria-label="Forecast" aria-live="polite" tabindex="0">
        <p v-if="now.failure" class="fault" role="alert">{{ now.failure }}</p>
        <div v-if="now.progress !== undefined" class="middle">
          <progress aria-label="Trials done" :value="now.progress" />
          <p>Playing out the rest of the job…</p>
          <button type="button" @click="now.cancel()">Stop</button>
        </div>
        <ForecastAnswer v-else-if="now.forecast" :forecast="now.forecast" />
        <p v-else-if="!now.failure" class="middle hint">
          Say how the job stands, and press Forecast. The rest of it is played out many times, to
          show what is likely.
        </p>
      </section>
      <footer>
        <button
          type="button"
          :disabled="!now.canTake"
          :title="
            now.canTake
              ? `Fill the form from ${formatInstant(run.frame?.figures.endTime ?? 0, run.model)}, where the replay stands`
              : 'Run the model first, and go to a time in its replay'
          "
          @click="now.take()"
        >
          Take from the replay
        </button>
        <button type="button" @click="now.clear()">Clear</button>
        <button type="button" title="As a file for “sitecycle forecast”" @click="submit(now.save)">
          Save state…
        </button>
        <span class="hint" role="status">{{ now.news }}</span>
        <button type="button" @click="dialog?.close()">Close</button>
        <button class="primary">Forecast</button>
      </footer>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 900px;
  height: 560px;
  padding: 18px 20px;
  user-select: text;
}

form {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / 330px minmax(0, 1fr);
  gap: 12px 18px;
  height: 100%;
}

h2,
footer {
  grid-column: 1 / -1;
  margin: 0;
  font-size: 15px;
}

section {
  overflow-y: auto;
}

.state {
  padding-right: 14px;
  border-right: 1px solid var(--rule);
}

.findings {
  display: flex;
  flex-direction: column;
}

.middle {
  max-width: 300px;
  margin: auto;
  text-align: center;
}

progress {
  width: 220px;
  accent-color: var(--accent);
}

footer {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: inherit;
}

footer span {
  flex: 1;
  margin: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
