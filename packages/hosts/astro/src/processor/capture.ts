import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {LoaderContext, Render} from '../content/collections.js'

/** The site's own Markdown pipeline, with all its syntax. */
export interface Pipeline {
  processor: Processor
  render: Render
}

/**
 * Astro does not hand out its processor. So `open` has it render a page of one word, and `plugin` notes
 * which processor it runs on.
 */
export function capturePipeline(): {
  plugin: Plugin
  open(context: LoaderContext): Promise<Pipeline>
} {
  const frontMatter = {title: ''}
  let processor: Processor | undefined
  let pipeline: Pipeline | undefined

  function remarkNumberingPipeline(this: Processor): (tree: unknown, file: VFile) => undefined {
    return (_tree, {data}) => {
      const astro = data.astro as {frontmatter?: unknown} | undefined
      if (astro?.frontmatter === frontMatter) processor = this
    }
  }

  async function open({entryTypes, config}: LoaderContext): Promise<Pipeline> {
    if (pipeline) return pipeline
    const render = await entryTypes.get('.md')?.getRenderFunction?.(config)
    await render?.({id: 'probe', data: frontMatter, body: 'Text', filePath: 'probe.md'})
    if (!render || !processor) {
      throw new Error(
        'remark-numbering is no longer in the site’s Markdown processor; a later integration replaces it, so put that one first.'
      )
    }
    pipeline = {processor, render}
    return pipeline
  }

  return {plugin: remarkNumberingPipeline as Plugin, open}
}
