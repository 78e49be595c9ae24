import path from 'node:path'
import type {Collectors} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {
  type MdxJsxFlowElement,
  type MdxJsxTextElement,
  type MdxjsEsm,
  mdxFromMarkdown
} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Site} from '../outline/site.js'
import {inRealFolder, pathOf} from '../paths.js'

/** A place where a page shows another Markdown file, after so many of its own steps, targets and data. */
export interface Inclusion {
  file: string
  steps: number
  records: number
  data: number
}

/** Adds to `found` each `<Partial />` that stands for an imported Markdown file. */
export function collectInclusions(
  {page, elements}: Context,
  site: Site | undefined,
  found: Inclusion[]
): Collectors {
  const files = importedFiles(page.tree, pathOf(page.file), site)
  if (files.size === 0) return {}
  const note = ({name}: MdxJsxFlowElement | MdxJsxTextElement): void => {
    const file = files.get(name ?? '')
    const {steps, records, data} = elements
    if (file)
      found.push({
        file: inRealFolder(file),
        steps: steps.length,
        records: records.length,
        data: data.length
      })
  }
  return {mdxJsxFlowElement: note, mdxJsxTextElement: note}
}

/** Sätteri gives only the source of imports. */
function withProgram(node: MdxjsEsm): MdxjsEsm[] {
  if (node.data?.estree || !/\.mdx?['"]/i.test(node.value)) return [node]
  const syntax = {extensions: [mdxjs()], mdastExtensions: [mdxFromMarkdown()]}
  return fromMarkdown(node.value, syntax).children.filter((child) => child.type === 'mdxjsEsm')
}

/** By the name of the component. */
function importedFiles(tree: Root, importer: string, site: Site | undefined): Map<string, string> {
  const files = new Map<string, string>()
  const statements = tree.children
    .flatMap((node) => (node.type === 'mdxjsEsm' ? withProgram(node) : []))
    .flatMap((node) => node.data?.estree?.body ?? [])
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue
    const specifier = String(statement.source.value)
    if (!/\.mdx?$/i.test(specifier)) continue
    const file =
      site?.resolve?.(specifier, importer) ??
      (/^\.\.?\//.test(specifier) && path.resolve(path.dirname(importer), specifier))
    if (!file) continue
    for (const {type, local} of statement.specifiers) {
      const members = type === 'ImportNamespaceSpecifier' ? ['.default', '.Content'] : ['']
      for (const member of members) files.set(local.name + member, file)
    }
  }
  return files
}
