import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import type {Config, MarkdownProcessor, Plugins, SetupContext} from '../astro-types.js'
import {keepInMdx} from './mdx.js'
import {unifiedOptions} from './unified-options.js'

export interface Choice {
  /** `keep` runs on Sätteri, where the site would else be moved to unified. */
  processor?: 'keep' | undefined
}

const byHand =
  'set `markdown: {processor: unified()}`, with `unified` from `@astrojs/markdown-remark`'

/**
 * Adds plugins to the site's Markdown processor, keeping those it has. A site on Sätteri moves to
 * unified if that loses nothing, unless the site chooses to keep it.
 */
export async function addPlugins(
  context: SetupContext,
  plugins: Plugins,
  choice: Choice = {}
): Promise<void> {
  const {config, logger, updateConfig} = context
  const {processor} = config.markdown
  if (!processor) {
    const rehypePlugins = [...plugins.rehypePlugins, keepInMdx(plugins)]
    updateConfig({markdown: {...plugins, rehypePlugins}})
    return
  }
  if (processor.name === 'unified') return extendUnified(processor, plugins)
  if (processor.name !== 'satteri') {
    throw new Error(
      `remark-numbering needs Astro’s unified or Sätteri Markdown processor, but the site uses \`${processor.name}\`; ${byHand}.`
    )
  }

  const remark = resolve(config.root, '@astrojs/markdown-remark')
  if (choice.processor === 'keep' || !remark || isInUse(config, processor))
    return extendSatteri(config, processor, plugins)

  const moved = (await load(remark)).unified(unifiedOptions(processor.options.features ?? {}))
  extendUnified(moved, plugins)
  updateConfig({markdown: {processor: moved}})
  logger.info(
    `Markdown now goes through unified. To stay on Sätteri, which builds faster, pass \`processor: 'keep'\` to \`numbering()\`; to choose unified yourself, ${byHand}.`
  )
}

function extendUnified({options}: MarkdownProcessor, plugins: Plugins): void {
  options.remarkPlugins ??= []
  options.rehypePlugins ??= []
  options.recmaPlugins ??= []
  // Starlight's last plugin turns directives that nothing has handled back into text.
  const last = options.remarkPlugins.findIndex(
    (plugin) => typeof plugin === 'function' && plugin.name === 'remarkDirectivesRestoration'
  )
  const at = last < 0 ? options.remarkPlugins.length : last
  options.remarkPlugins.splice(at, 0, ...plugins.remarkPlugins)
  options.rehypePlugins.push(...plugins.rehypePlugins, keepInMdx(plugins))
  options.recmaPlugins.push(keepInMdx(plugins))
}

async function extendSatteri(
  {root}: Config,
  processor: MarkdownProcessor,
  plugins: Plugins
): Promise<void> {
  // A site may have several copies of Sätteri, so we look for the one that its processor imports.
  const wrapper = '@astrojs/markdown-satteri'
  const owner = resolve(root, wrapper) ?? resolve(resolve(root, 'astro/package.json'), wrapper)
  const satteri = resolve(owner, 'satteri')
  if (!satteri) {
    throw new Error(
      `remark-numbering cannot find the site’s Sätteri; run \`npm install ${wrapper}\`, or ${byHand}.`
    )
  }
  const {default: extend} = await import('@remark-numbering/satteri')
  extend(processor, await load(satteri), plugins)
}

/** Whether leaving Sätteri would drop what the site, or an earlier integration, has set up. */
function isInUse({integrations}: Config, {options}: MarkdownProcessor): boolean {
  const names = integrations.map((integration) => integration.name)
  const earlier = names.slice(0, names.indexOf('remark-numbering'))
  const features = Object.entries(options.features ?? {})
  return (
    earlier.some((other) => /starlight$|expressive-code/.test(other)) ||
    Boolean(options.mdastPlugins?.length || options.hastPlugins?.length) ||
    features.some(([feature, value]) => value && !/^(?:gfm|smartPunctuation)$/.test(feature))
  )
}

function resolve(from: URL | string | undefined, name: string): string | undefined {
  try {
    return from && createRequire(from).resolve(name)
  } catch {
    return undefined
  }
}

const load = (file: string) => import(/* @vite-ignore */ pathToFileURL(file).href)
