import {createRequire} from 'node:module'
import {rejectOption, unexpected} from '@remark-numbering/core/internal'
import remarkPandocSyntax from '@remark-numbering/pandoc-syntax'
import remarkNumbering, {type Options as PresetOptions} from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import {type Pluggable, unified} from 'unified'
import type {SetupContext} from './astro-types.js'
import {addPlugins, type Choice} from './processor.js'

export interface SuiteOptions extends PresetOptions {
  /**
   * Also reads Pandoc's syntax.
   * @default false
   */
  pandoc?: boolean | undefined
  /**
   * Shows a reference's target on hover and focus.
   * @default false
   */
  preview?: boolean | undefined
}

/** Adds the suite to a site, with more remark plugins after it. */
export type Setup = (context: SetupContext, more: Pluggable[], choice: Choice) => Promise<void>

/** Checks the options at once, so that a wrong one stops the config rather than each page. */
export function prepareSetup({pandoc = false, preview = false, ...settings}: SuiteOptions): Setup {
  for (const [name, value] of Object.entries({pandoc, preview})) {
    if (typeof value !== 'boolean') rejectOption(unexpected(value, name, '`true` or `false`'))
  }
  unified().use(remarkNumbering, settings).freeze()

  return async (context, more, choice) => {
    const remarkPlugins: Pluggable[] = [[remarkNumbering, settings], ...more]
    // Astro renders pages anew when its config's JSON changes, in which a function alone is `null`.
    if (pandoc) remarkPlugins.splice(1, 0, [remarkPandocSyntax])
    await addPlugins(context, {remarkPlugins, rehypePlugins: [rehypeNumbering]}, choice)

    const {resolve} = createRequire(import.meta.url)
    const importOf = (file: string): string => `import ${JSON.stringify(file)};`
    context.injectScript('page-ssr', importOf(resolve('@remark-numbering/preset/style.css')))
    if (preview) context.injectScript('page', importOf(resolve('@remark-numbering/preview')))
  }
}
