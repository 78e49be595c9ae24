import {resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {VFile} from 'vfile'
import {checkApi} from './api/check.js'
import {withStringOffsets} from './api/offsets.js'
import {hastPlugin, mdastPlugin, plainCopy} from './api/plugins.js'
import type {AstroProcessor, Compilation, Features, Satteri} from './api/types.js'
import {parseAroundBraces} from './parse/braces.js'
import {definedLabels} from './parse/excerpt.js'
import {createPipeline, type NumberedPage, type Plugins} from './pipeline.js'
import {forSatteri} from './tree/shapes.js'

export type {AstroProcessor, Plugins, Satteri}

export interface Extended {
  /**
   * Only for a processor that does not compile MDX itself, as before Astro 7.2: each MDX file must
   * go through this first. It takes the text without front matter, and keeps its length.
   */
  prepareMdx?: (source: string, path: string) => string
}

/**
 * Makes Astro's Sätteri processor run the suite's remark and rehype plugins, before the site's own.
 * `module` is the copy of `satteri` which the processor uses. `defaults` are the features that
 * Astro adds to the processor's own.
 */
export default function extendSatteri(
  processor: AstroProcessor,
  module: Satteri,
  plugins: Plugins,
  defaults: Features = {gfm: true, smartPunctuation: true}
): Extended {
  checkApi(module, processor)
  const satteri = withStringOffsets(module)
  const pipelines = new Map<string, ReturnType<typeof createPipeline>>()
  /** Each MDX file as it was typed, by its path. */
  const mdxSources = new Map<string, string>()
  /** The pages that the rehype plugins must see, by their compilation's `data`. */
  const withFootnotes = new WeakMap<object, NumberedPage>()
  // Integrations change the features until the config is done.
  const siteFeatures = (): Features => ({...defaults, ...processor.options.features})

  async function run(compilation: Compilation): Promise<NumberedPage> {
    const {source, sourceFormat, fileURL, features = siteFeatures(), data} = compilation
    const path = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
    const mdx = sourceFormat ? sourceFormat === 'mdx' : Boolean(path?.endsWith('.mdx'))
    const key = JSON.stringify([mdx, features])
    const pipeline =
      pipelines.get(key) ?? createPipeline(satteri, plugins, features, mdx, renderAlone)
    pipelines.set(key, pipeline)
    const value = (mdx && path && mdxSources.get(resolve(path))) || source
    return (await pipeline)(new VFile({value, data, ...(path && {path})}))
  }

  /** With the site's plugins, and without ours. */
  async function renderAlone(file: VFile): Promise<string> {
    const {mdastPlugins = [], hastPlugins = []} = processor.options
    const {html} = await satteri.markdownToHtml(String(file), {
      features: siteFeatures(),
      mdastPlugins: mdastPlugins.filter((plugin) => plugin !== remark),
      hastPlugins: hastPlugins.filter((plugin) => plugin !== rehype),
      fileURL: file.path ? pathToFileURL(file.path) : undefined,
      data: file.data
    })
    return html
  }

  const remark = mdastPlugin(async (compilation) => {
    const page = await run(compilation)
    const labels = [...definedLabels(page.tree.children)]
    if (labels.some((label) => label.startsWith('[^'))) withFootnotes.set(compilation.data, page)
    return page.differs ? forSatteri(page.tree) : undefined
  })
  // Copying the HTML tree is slow, and the suite's rehype plugin changes only footnotes.
  const rehype = hastPlugin('section', ({data}, root) =>
    withFootnotes.get(data)?.resume(plainCopy(root))
  )
  // Astro renders pages anew when its config's JSON changes, so that must hold the options.
  processor.options.mdastPlugins?.unshift(Object.assign(remark, {toJSON: () => plugins}))
  processor.options.hastPlugins?.unshift(rehype)

  /** Sätteri parses before any plugin runs, so it gets a source that it will not throw on. */
  function prepareMdx(source: string, path: string): string {
    mdxSources.set(resolve(path), source)
    const features = siteFeatures()
    const accepted = parseAroundBraces((value) => satteri.mdxToMdast(value, {features}), source)
    // If it throws on both, it gets filler text, and micromark reads the page or reports the fault.
    return accepted?.parsed ?? source.replace(/\S/g, 'x')
  }

  const createMdxRenderer = processor.createMdxRenderer?.bind(processor)
  if (!createMdxRenderer) return {prepareMdx}
  processor.createMdxRenderer = async (...settings) => {
    const renderer = await createMdxRenderer(...settings)
    return {
      ...renderer,
      process: (source, path, ...rest) => renderer.process(prepareMdx(source, path), path, ...rest)
    }
  }
  return {}
}
