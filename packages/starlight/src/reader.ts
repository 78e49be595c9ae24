import type {LoaderContext, Render} from '@remark-numbering/astro/internal'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'

/** The site's own Markdown pipeline, with all its syntax. */
export interface Reader {
  processor: Processor
  render: Render
}

/** Astro keeps its processor to itself, so a plugin catches it rendering an empty page. */
export function catchReader(): {plugin: Plugin; open(context: LoaderContext): Promise<Reader>} {
  const bait = {title: ''}
  let caught: Processor | undefined
  let reader: Reader | undefined

  function remarkNumberingReader(this: Processor): (tree: unknown, file: VFile) => undefined {
    return (_tree, {data}) => {
      if ((data.astro as {frontmatter?: unknown} | undefined)?.frontmatter === bait) caught = this
    }
  }

  async function open({entryTypes, config}: LoaderContext): Promise<Reader> {
    if (reader) return reader
    const render = await entryTypes.get('.md')?.getRenderFunction?.(config)
    await render?.({id: 'empty', data: bait, filePath: 'empty.md'})
    if (!render || !caught) {
      throw new Error(
        'remark-numbering is no longer in the site’s Markdown processor; an integration after `starlight()` replaces it, so put that one first.'
      )
    }
    reader = {processor: caught, render}
    return reader
  }

  return {plugin: remarkNumberingReader as Plugin, open}
}
