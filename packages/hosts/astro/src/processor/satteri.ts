import type {Config, MarkdownProcessor, Plugins, SetupContext} from '../astro-types.js'
import {load, resolve} from '../installation.js'

const wrapper = '@astrojs/markdown-satteri'
const frontMatter = /^\s*(---|\+\+\+)[\s\S]*?\n\1/

/** A site may have several copies of Sätteri, so we look for the one that Astro imports. */
function findWrapper({root}: Config): string | undefined {
  return resolve(root, wrapper) ?? resolve(resolve(root, 'astro/package.json'), wrapper)
}

function notFound(): never {
  throw new Error(
    `remark-numbering cannot find the site’s Sätteri; run \`npm install ${wrapper}\`.`
  )
}

/** A Sätteri processor with Astro's defaults. */
export async function createSatteri(config: Config): Promise<MarkdownProcessor> {
  return (await load(findWrapper(config) ?? notFound())).satteri()
}

export async function extendSatteri(
  {config, updateConfig}: SetupContext,
  processor: MarkdownProcessor,
  plugins: Plugins
): Promise<void> {
  const satteri = await load(resolve(findWrapper(config), 'satteri') ?? notFound())
  const {default: extend} = await import('@remark-numbering/satteri')
  const {gfm, smartypants} = config.markdown
  const defaults = {gfm: gfm !== false, smartPunctuation: smartypants !== false}
  const {prepareMdx} = extend(processor, satteri, plugins, defaults)
  if (!prepareMdx) return

  function handler(code: string, id: string): {code: string; map: null} | undefined {
    if (!id.endsWith('.mdx') || !prepareMdx) return undefined
    // The parser gets the front matter as spaces, so offsets count it.
    const start = frontMatter.exec(code)?.[0].length ?? 0
    const blanked = code.slice(0, start).replace(/[^\r\n]/g, ' ') + code.slice(start)
    return {code: code.slice(0, start) + prepareMdx(blanked, id).slice(start), map: null}
  }
  const plugin = {name: 'remark-numbering:mdx', enforce: 'pre', transform: {order: 'pre', handler}}
  updateConfig({vite: {plugins: [plugin]}})
}
