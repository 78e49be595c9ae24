import {onlyWhere} from '@remark-numbering/core'
import {directiveFromMarkdown} from 'mdast-util-directive'
import type {Options} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {mathFromMarkdown} from 'mdast-util-math'
import {directive} from 'micromark-extension-directive'
import {gfm} from 'micromark-extension-gfm'
import {math} from 'micromark-extension-math'
import {codes} from 'micromark-util-symbol'
import type {Features} from '../api/types.js'

export interface Syntax {
  extensions: NonNullable<Options['extensions']>
  mdastExtensions: NonNullable<Options['mdastExtensions']>
}

const footnoteConstructs = ['gfmFootnoteCall', 'gfmFootnoteDefinition', 'gfmPotentialFootnoteCall']

/** Keeps the attributes that end a heading from MDX, as text for the site's inline features. */
const headingBraces: Syntax['extensions'][number] = {
  text: {
    [codes.leftCurlyBrace]: onlyWhere((ahead) => /^\{\s*(?:[#.]|[\w-]+=)[^{}]*\}$/.test(ahead), {
      tokenize: (effects, ok) => (code) => {
        effects.enter('data')
        effects.consume(code)
        effects.exit('data')
        return ok
      }
    })
  }
}

/** The site's Sätteri features as micromark's extensions, as far as micromark has them. */
export async function syntaxOf(features: Features, mdx: boolean): Promise<Syntax> {
  const syntax: Syntax = {extensions: [], mdastExtensions: []}
  const add = (
    extension: Syntax['extensions'][number],
    handlers: Syntax['mdastExtensions'][number]
  ): void => {
    syntax.extensions.push(extension)
    syntax.mdastExtensions.push(handlers)
  }

  // MDX loads a JavaScript parser, which a site without it need not wait for.
  if (mdx) {
    const {mdxjs} = await import('micromark-extension-mdxjs')
    const {mdxFromMarkdown} = await import('mdast-util-mdx')
    add(mdxjs(), mdxFromMarkdown())
  }
  if (features.gfm !== false) add(gfm({singleTilde: !features.subscript}), gfmFromMarkdown())
  if (typeof features.gfm === 'object' && features.gfm.footnotes === false)
    add({disable: {null: footnoteConstructs}}, [])
  if (features.math) add(math(features.math === true ? {} : features.math), mathFromMarkdown())
  if (features.directive) add(directive(), directiveFromMarkdown())
  if (mdx && (features.attributes || features.headingAttributes)) add(headingBraces, [])
  if (features.definitionList) {
    // `as string` keeps their types out, which would break those of all other nodes.
    const {defList} = await import('micromark-extension-definition-list' as string)
    const {defListFromMarkdown} = await import('mdast-util-definition-list' as string)
    add(defList, defListFromMarkdown)
  }
  return syntax
}
