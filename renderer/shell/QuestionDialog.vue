<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { inReadingOrder } from '../../engine/report/markup'
import { useMessages } from '../stores/messages'

/** More than these may need scrolling, which the keyboard must be able to do. */
const FEW_LINES = 4

const messages = useMessages()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')

watch(dialog, (element) => element?.showModal())

function choose(choice: string, { detail }: MouseEvent): void {
  // The second half of a double click would answer the next question unread.
  if (detail <= 1) messages.answer(choice)
}
</script>

<template>
  <dialog
    v-if="messages.question"
    :key="messages.question.id"
    ref="dialog"
    aria-labelledby="question-title"
    aria-describedby="question-lines"
    @close="messages.answer(undefined)"
  >
    <h2 id="question-title">{{ messages.question.title }}</h2>
    <div id="question-lines" :tabindex="messages.question.lines.length > FEW_LINES ? 0 : undefined">
      <p v-for="(line, at) in messages.question.lines" :key="at">{{ inReadingOrder(line) }}</p>
    </div>
    <div class="choices">
      <button
        v-for="(choice, at) in messages.question.choices"
        :key="choice"
        :class="{ primary: at === 0 }"
        :autofocus="at === 0"
        @click="choose(choice, $event)"
      >
        {{ choice }}
      </button>
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  width: 480px;
  padding: 20px 22px;
  overflow-wrap: anywhere;
  user-select: text;
}

h2 {
  margin: 0 0 10px;
  font-size: 15px;
}

#question-lines {
  max-height: 65vh;
  overflow-y: auto;
}

p {
  margin: 6px 0;
}

.choices {
  display: flex;
  justify-content: end;
  gap: 8px;
  margin-top: 18px;
}
</style>
