// Nextra makes `export const metadata` of a page's front matter, and a page may have that instead.
import {splitFrontMatter} from '@remark-numbering/front-matter'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {type MdxjsEsm, mdxFromMarkdown} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'

/** The properties of `metadata` among the top-level nodes of a page, each with its key. */
export function metadataIn(nodes: ReadonlyArray<{type: string}>) {
  return nodes
    .flatMap((node) => (node.type === 'mdxjsEsm' && (node as MdxjsEsm).data?.estree?.body) || [])
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || [])
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
    .filter(({id}) => id.type === 'Identifier' && id.name === 'metadata')
    .flatMap(({init}) => (init?.type === 'ObjectExpression' ? init.properties : []))
    .filter((property) => property.type === 'Property')
    .map((property) => {
      const {key} = property
      return {key: 'name' in key ? key.name : String('value' in key && key.value), property}
    })
}

/** Formulas and `{#id}` would stop a parser of all MDX. */
const notExports = ['mdxFlowExpression', 'mdxTextExpression', 'mdxJsxFlowTag', 'mdxJsxTextTag']

/** A page's front matter, or else the plain values of its `metadata`. */
export function frontMatterOf(name: string, text: string): Record<string, unknown> {
  const {matter, body} = splitFrontMatter(text)
  if (!name.endsWith('.mdx') || !/^export\s+\w+\s+metadata\b/m.test(text)) return matter
  const extensions = [mdxjs(), {disable: {null: notExports}}]
  try {
    const {children} = fromMarkdown(body, {extensions, mdastExtensions: [mdxFromMarkdown()]})
    const entries = metadataIn(children).flatMap(({key, property: {value}}) =>
      value.type === 'Literal' ? [[key, value.value]] : []
    )
    return {...matter, ...Object.fromEntries(entries)}
  } catch {
    // Nextra reports the fault, with its place.
    return matter
  }
}
