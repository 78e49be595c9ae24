import type {Config, MarkdownProcessor, MdxOptions, Plugins, SetupContext} from '../astro-types.js'
import {load, resolve} from '../installation.js'
import {keepInMdx} from './mdx-lists.js'
import {createSatteri, extendSatteri} from './satteri.js'
import {unifiedOptions} from './unified-options.js'

export interface Choice {
  /** `keep` runs on Sätteri, where the site would else be moved to unified. */
  processor?: 'keep' | undefined
  /**
   * The very object that `mdx()` is given, if it has a `processor` of its own or
   * `extendMarkdownConfig: false`. The suite is added to it.
   */
  mdx?: object | undefined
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
  choice: Choice
): Promise<void> {
  const {config, logger, updateConfig} = context
  const {markdown} = config
  const remark = resolve(config.root, '@astrojs/markdown-remark')
  let {processor} = markdown
  let isMoved = false

  if (processor?.name === 'satteri' && !choice.processor && remark && !isInUse(config, processor)) {
    processor = (await load(remark)).unified(unifiedOptions(processor.options.features ?? {}))
    isMoved = true
    logger.info(
      `Markdown now goes through unified. To stay on Sätteri, which builds faster, pass \`processor: 'keep'\` to \`numbering()\`; to choose unified yourself, ${byHand}.`
    )
  }
  // `updateConfig` could only add to the end of a list.
  if (processor) await extend(context, processor, plugins)
  else extendLists(markdown, plugins)
  if (isMoved) updateConfig({markdown: {processor}})

  const mdx: MdxOptions = choice.mdx ?? {}
  const inherits = mdx.extendMarkdownConfig !== false && !(mdx.remarkPlugins && mdx.rehypePlugins)
  if (mdx.processor ? mdx.processor === processor : inherits) return
  if (processor?.name === 'satteri' && !mdx.remarkPlugins && !mdx.rehypePlugins)
    mdx.processor ??= await createSatteri(config)
  if (mdx.processor) await extend(context, mdx.processor, plugins)
  else extendLists(mdx, plugins)
}

async function extend(
  context: SetupContext,
  processor: MarkdownProcessor,
  plugins: Plugins
): Promise<void> {
  const {name, options} = processor
  if (name === 'satteri') return extendSatteri(context, processor, plugins)
  if (name !== 'unified') {
    throw new Error(
      `remark-numbering needs Astro’s unified or Sätteri Markdown processor, but the site uses \`${name}\`; ${byHand}.`
    )
  }
  extendLists(options, plugins)
  options.recmaPlugins = [...(options.recmaPlugins ?? []), keepInMdx(plugins)]
}

/**
 * Our remark plugins go first. They then count the page as it was typed, and the site's own plugins
 * see numbers in place of our syntax.
 */
function extendLists(lists: Partial<Plugins>, plugins: Plugins): void {
  const {remarkPlugins = [], rehypePlugins = []} = lists
  lists.remarkPlugins = [...plugins.remarkPlugins, ...remarkPlugins]
  lists.rehypePlugins = [...rehypePlugins, ...plugins.rehypePlugins, keepInMdx(plugins)]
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
