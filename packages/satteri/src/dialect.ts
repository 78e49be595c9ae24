import {directiveFromMarkdown} from 'mdast-util-directive'
import type {Options} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {mathFromMarkdown} from 'mdast-util-math'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {directive} from 'micromark-extension-directive'
import {gfm} from 'micromark-extension-gfm'
import {math} from 'micromark-extension-math'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Features} from './api.js'

export interface Syntax {
  extensions: NonNullable<Options['extensions']>
  mdastExtensions: NonNullable<Options['mdastExtensions']>
}

const footnoteConstructs = ['gfmFootnoteCall', 'gfmFootnoteDefinition', 'gfmPotentialFootnoteCall']

/** The site's Sätteri features as micromark's extensions, as far as micromark has them. */
export function syntaxOf(features: Features, mdx: boolean): Syntax {
  const syntax: Syntax = {extensions: [], mdastExtensions: []}
  const add = (
    extension: Syntax['extensions'][number],
    handlers: Syntax['mdastExtensions'][number]
  ): void => {
    syntax.extensions.push(extension)
    syntax.mdastExtensions.push(handlers)
  }

  if (mdx) add(mdxjs(), mdxFromMarkdown())
  if (features.gfm !== false) add(gfm({singleTilde: !features.subscript}), gfmFromMarkdown())
  if (typeof features.gfm === 'object' && features.gfm.footnotes === false)
    add({disable: {null: footnoteConstructs}}, [])
  if (features.math) add(math(features.math === true ? {} : features.math), mathFromMarkdown())
  if (features.directive) add(directive(), directiveFromMarkdown())
  return syntax
}
