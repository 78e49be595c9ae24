// Next has no way to add a stylesheet or a script to a site from its config, so pages import them.
import type {Root, RootContent} from 'hast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'

const stylesheet = "import '@remark-numbering/preset/style.css'"
const previews =
  'import NumberingPreview from "@remark-numbering/next/preview"\n\n<NumberingPreview />'

export function rehypeAssets({preview}: {preview: boolean}): (tree: Root) => undefined {
  const source = preview ? `${stylesheet}\n\n${previews}` : stylesheet
  const syntax = {extensions: [mdxjs()], mdastExtensions: [mdxFromMarkdown()]}
  const nodes = fromMarkdown(source, syntax).children
  return (tree) => {
    // MDX's nodes are the same in both kinds of tree.
    tree.children.push(...(structuredClone(nodes) as RootContent[]))
  }
}
