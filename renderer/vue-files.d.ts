// vue-tsc reads components itself. This tells the linter's plain TypeScript what they are.
declare module '*.vue' {
  import type { DefineComponent } from 'vue'
  const component: DefineComponent<object, object, unknown>
  export default component
}
