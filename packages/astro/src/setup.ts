import {createRequire} from 'node:module'
import {readSuiteOptions, type SuiteOptions} from '@remark-numbering/book/internal'
import remarkPandocSyntax from '@remark-numbering/pandoc-syntax'
import remarkNumbering from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import type {Pluggable} from 'unified'
import type {SetupContext} from './astro-types.js'
import {requireVersion} from './installation.js'
import {addPlugins, type Choice} from './processor/add-plugins.js'

/** Adds the suite to a site, with more remark plugins after it. */
export type Setup = (context: SetupContext, more: Pluggable[], choice: Choice) => Promise<void>

export function prepareSetup(options: SuiteOptions): Setup {
  const {pandoc, preview, preset} = readSuiteOptions(options)
  return async (context, more, choice) => {
    requireVersion(context.config.root, 'astro', '5.0')
    const remarkPlugins: Pluggable[] = [[remarkNumbering, preset], ...more]
    // Astro renders pages anew when its config's JSON changes, in which a function alone is `null`.
    if (pandoc) remarkPlugins.splice(1, 0, [remarkPandocSyntax])
    await addPlugins(context, {remarkPlugins, rehypePlugins: [rehypeNumbering]}, choice)

    const {resolve} = createRequire(import.meta.url)
    const importOf = (file: string): string => `import ${JSON.stringify(file)};`
    context.injectScript('page-ssr', importOf(resolve('@remark-numbering/preset/style.css')))
    if (preview) context.injectScript('page', importOf(resolve('@remark-numbering/preview')))
  }
}
