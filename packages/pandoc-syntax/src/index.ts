import type {Transform} from '@remark-numbering/core'
import {readMatterKey} from '@remark-numbering/core/front-matter'
import {registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {convertBlocks} from './convert/blocks.js'
import {convertInline} from './convert/inline.js'
import {TextReferences} from './convert/text-references.js'
import {hintAtFloats} from './floats.js'
import {hintAtSettings} from './settings.js'
import {implicitId, linksToIds} from './shared-ids.js'
import {syntax} from './syntax/index.js'

/** Reads the numbering syntax of Pandoc, pandoc-crossref, Quarto and bookdown as our own. */
export default function remarkPandocSyntax(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'pandoc-syntax',
    syntax,
    readMatterKey,
    implicitId,
    doctype: ({plugins}) => (plugins.some(({name}) => name === 'book') ? 'book' : 'article'),
    phases(page, context) {
      const texts = new TextReferences(page)
      const {collect, link} = linksToIds(page)
      return {
        parse(tree) {
          // Other trees are captions.
          if (tree === page.tree) {
            hintAtSettings(context)
            texts.takeDefinitions(tree)
            tree.children = convertBlocks(context, tree.children)
          }
          convertInline(page, tree, texts)
        },
        collect: {...collect, ...hintAtFloats(page)},
        link
      }
    }
  })
}
