import type {Root} from 'mdast'
import {withStringOffsets} from './offsets.js'
import {mdastPlugin} from './plugins.js'
import type {AstroProcessor, Satteri} from './types.js'

const tested = 'Sätteri 0.11.7, and back to 0.9.3, which Astro 7.0 has'

/** Sätteri is before 1.0, so what the adapter relies on is tried on a tiny page first. */
export function checkApi(satteri: Satteri, {options}: AstroProcessor): void {
  const children = [{type: 'text', value: 'y'}]
  const figure = {type: 'numberingBlock', data: {hName: 'figure'}, children}
  const probe = mdastPlugin(() => ({type: 'root', children: [figure]}) as Root)
  const expectations: Record<string, () => boolean> = {
    'lists of plugins in the processor’s options': () =>
      Array.isArray(options.mdastPlugins) && Array.isArray(options.hastPlugins),
    'trees whose offsets are those of JavaScript’s strings': () => {
      const {markdownToMdast, mdxToMdast} = withStringOffsets(satteri)
      return [markdownToMdast, mdxToMdast].every(
        (parse) => parse('𝛼\n\nx', {features: {}}).children[1]?.position?.start.offset === 4
      )
    },
    'a `before` hook or a visitor that can replace the root': () =>
      satteri
        .markdownToHtml('x', {features: {}, mdastPlugins: [probe]})
        .html.startsWith('<figure>y</figure>')
  }

  for (const [expected, holds] of Object.entries(expectations)) {
    let cause: unknown
    try {
      if (holds()) continue
    } catch (error) {
      cause = error
    }
    throw new Error(
      `remark-numbering cannot run on this version of Sätteri: expected ${expected}. It is tested on ${tested}. Update Astro if your Sätteri is older, or remark-numbering if it is newer; or set \`markdown: {processor: unified()}\`, with \`unified\` from \`@astrojs/markdown-remark\`.`,
      {cause}
    )
  }
}
