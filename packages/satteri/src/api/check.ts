import type {AstroProcessor, PluginFactory, Satteri} from './types.js'

const tested = 'Sätteri 0.11.7 with `@astrojs/markdown-satteri` 0.5.0'

/** Sätteri is before 1.0, so what the adapter relies on is tried on a tiny page first. */
export function checkApi(satteri: Satteri, {options}: AstroProcessor): void {
  const children = [{type: 'text', value: 'y'}]
  const probe: PluginFactory = ({features, sourceFormat}) => ({
    name: 'remark-numbering-probe',
    before(root, editor) {
      const hName = features.math && sourceFormat === 'markdown' ? 'figure' : 'div'
      editor.replaceNode(root, {type: 'root', children: [{type: 'own', data: {hName}, children}]})
    }
  })
  const expectations: Record<string, () => boolean> = {
    'lists of plugins in the processor’s options': () =>
      Array.isArray(options.mdastPlugins) && Array.isArray(options.hastPlugins),
    'trees whose offsets are those of JavaScript’s strings': () =>
      [satteri.markdownToMdast, satteri.mdxToMdast].every(
        (parse) => parse('𝛼\n\nx', {features: {}}).children[1]?.position?.start.offset === 4
      ),
    'a `before` hook that can replace the root': () =>
      satteri
        .markdownToHtml('x', {features: {math: true}, mdastPlugins: [probe]})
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
      `remark-numbering cannot run on this version of Sätteri: expected ${expected}. It is tested on ${tested}. Update remark-numbering, or set \`markdown: {processor: unified()}\`, with \`unified\` from \`@astrojs/markdown-remark\`.`,
      {cause}
    )
  }
}
