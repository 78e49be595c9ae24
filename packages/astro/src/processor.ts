import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import type {Pluggable} from 'unified'
import type {MarkdownProcessor, SetupContext} from './astro-types.js'

export interface Plugins {
  remarkPlugins: Pluggable[]
  rehypePlugins: Pluggable[]
}

const byHand =
  'set `markdown: {processor: unified()}`, with `unified` from `@astrojs/markdown-remark`'

/** Adds plugins to the site's Markdown processor, keeping those it has. */
export async function addPlugins(context: SetupContext, plugins: Plugins): Promise<void> {
  const {processor} = context.config.markdown
  if (!processor) context.updateConfig({markdown: plugins})
  else if (processor.name === 'unified') extend(processor, plugins)
  else {
    const unified = await switchToUnified(context, processor)
    const {gfm, smartPunctuation} = processor.options.features ?? {}
    context.updateConfig({
      markdown: {
        processor: unified({
          ...plugins,
          gfm: asBoolean(gfm),
          smartypants: asBoolean(smartPunctuation)
        })
      }
    })
    context.logger.info(
      `Markdown now goes through unified, as Sätteri runs no remark plugins. To choose this yourself, ${byHand}.`
    )
  }
}

function asBoolean(feature: unknown): boolean | undefined {
  return feature === undefined ? undefined : Boolean(feature)
}

function extend({options}: MarkdownProcessor, {remarkPlugins, rehypePlugins}: Plugins): void {
  options.remarkPlugins ??= []
  options.rehypePlugins ??= []
  // Starlight's last plugin turns directives that nothing has handled back into text.
  const last = options.remarkPlugins.findIndex(
    (plugin) => typeof plugin === 'function' && plugin.name === 'remarkDirectivesRestoration'
  )
  options.remarkPlugins.splice(last < 0 ? options.remarkPlugins.length : last, 0, ...remarkPlugins)
  options.rehypePlugins.push(...rehypePlugins)
}

/** Stops, and says why, wherever leaving the processor would lose something. */
async function switchToUnified(
  {config}: SetupContext,
  {name, options}: MarkdownProcessor
): Promise<(options: object) => MarkdownProcessor> {
  const stop = (reason: string): never => {
    throw new Error(`remark-numbering needs Astro’s unified Markdown processor, but ${reason}.`)
  }
  const names = config.integrations.map((integration) => integration.name)
  const earlier = names
    .slice(0, names.indexOf('remark-numbering'))
    .find((other) => /starlight$|expressive-code/.test(other))
  const features = Object.entries(options.features ?? {}).filter(
    ([feature, value]) => value && !/^(?:gfm|smartPunctuation)$/.test(feature)
  )

  if (name !== 'satteri') stop(`the site uses \`${name}\`; ${byHand}`)
  if (earlier)
    stop(
      `\`${earlier}\` has already set up Sätteri; put \`numbering()\` before it in \`integrations\`, or ${byHand}`
    )
  if (options.mdastPlugins?.length || options.hastPlugins?.length || features.length > 0) {
    stop(
      `switching would drop the site’s Sätteri plugins or features; replace them with remark and rehype plugins, and ${byHand}`
    )
  }

  let file: string
  try {
    file = createRequire(config.root).resolve('@astrojs/markdown-remark')
  } catch {
    return stop(
      '`@astrojs/markdown-remark` is not installed; run `npm install @astrojs/markdown-remark`'
    )
  }
  return (await import(/* @vite-ignore */ pathToFileURL(file).href)).unified
}
