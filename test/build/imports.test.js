import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, test } from 'vitest'

// These files are not on disk, so there are no types to be had for them.
const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked })

test.each([
  ['bean-library/beans/a.ts', "import '../../engine/version'", 'no-restricted-imports'],
  ['bean-library/a.ts', 'window.close()', 'no-restricted-globals'],
  ['engine/kernel/a.ts', "import 'node:fs'", 'no-restricted-imports'],
  ['engine/kernel/a.ts', "import '../node/files'", 'no-restricted-imports'],
  ['engine/kernel/a.ts', 'process.exit()', 'no-restricted-globals'],
  ['engine/node/a.ts', "import '../../electron/main'", 'no-restricted-imports'],
  ['electron/a.ts', "import '../renderer/main'", 'no-restricted-imports'],
  ['renderer/a.ts', "import 'electron'", 'no-restricted-imports'],
])('the linter refuses, in %s, %s', async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule])
})
