import type {Root as HastRoot} from 'hast'
import {VFile} from 'vfile'
import {checkApi} from './api/check.js'
import type {AstroProcessor, Compilation, PluginFactory, Satteri} from './api/types.js'
import {parseAroundBraces} from './parse/braces.js'
import {definedLabels} from './parse/excerpt.js'
import {createPipeline, type NumberedPage, type Plugins} from './pipeline.js'
import {forSatteri} from './tree/shapes.js'

export type {AstroProcessor, Plugins, Satteri}

const name = 'remark-numbering'

/**
 * Makes Astro's Sätteri processor run the suite's remark and rehype plugins, before the site's own.
 * `satteri` is the copy of that module which the processor uses.
 */
export default function extendSatteri(
  processor: AstroProcessor,
  satteri: Satteri,
  plugins: Plugins
): void {
  checkApi(satteri, processor)
  const pipelines = new Map<string, ReturnType<typeof createPipeline>>()
  /** Each MDX file as it was typed. The key is its front matter object, which plugins also get. */
  const mdxSources = new WeakMap<object, string>()
  /** The pages that the rehype plugins must see, by their compilation's `data`. */
  const withFootnotes = new WeakMap<object, NumberedPage>()

  async function run({
    source,
    sourceFormat,
    fileURL,
    features,
    data
  }: Compilation): Promise<NumberedPage> {
    // Integrations change the features until the config is done, and MDX may have its own.
    const key = JSON.stringify([sourceFormat, features])
    const pipeline =
      pipelines.get(key) ?? createPipeline(satteri, plugins, features, sourceFormat === 'mdx')
    pipelines.set(key, pipeline)
    const value = mdxSources.get(data.astro?.frontmatter ?? data) ?? source
    return (await pipeline)(
      new VFile({value, data, ...(fileURL?.protocol === 'file:' && {path: fileURL})})
    )
  }

  const remark: PluginFactory = (compilation) => ({
    name,
    async before(root, editor) {
      const page = await run(compilation)
      if (page.differs) editor.replaceNode(root, forSatteri(page.tree))
      const labels = [...definedLabels(page.tree.children)]
      if (labels.some((label) => label.startsWith('[^'))) withFootnotes.set(compilation.data, page)
    }
  })
  // Copying the HTML tree is slow, and the suite's rehype plugin changes only footnotes.
  const rehype: PluginFactory = ({data}) => ({
    name,
    async before(root, editor) {
      const page = withFootnotes.get(data)
      if (page) editor.replaceNode(root, await page.resume(structuredClone(root) as HastRoot))
    }
  })
  // Astro renders pages anew when its config's JSON changes, so that must hold the options.
  processor.options.mdastPlugins?.unshift(Object.assign(remark, {toJSON: () => plugins}))
  processor.options.hastPlugins?.unshift(rehype)

  const createMdxRenderer = processor.createMdxRenderer?.bind(processor)
  if (!createMdxRenderer) return
  // Sätteri parses before any plugin runs, so it gets a source that it will not throw on.
  processor.createMdxRenderer = async (...settings) => {
    const renderer = await createMdxRenderer(...settings)
    const {features = {}} = processor.options
    return {
      ...renderer,
      process(source, path, frontmatter, ...rest) {
        mdxSources.set(frontmatter, source)
        const accepted = parseAroundBraces((value) => satteri.mdxToMdast(value, {features}), source)
        const parsed = accepted?.parsed ?? source.replace(/\S/g, ' ')
        return renderer.process(parsed, path, frontmatter, ...rest)
      }
    }
  }
}
