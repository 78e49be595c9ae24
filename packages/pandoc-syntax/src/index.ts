import {htmlPieces, type Transform} from '@remark-numbering/core'
import {readMatterKey} from '@remark-numbering/core/front-matter'
import {registerService} from '@remark-numbering/core/internal'
import type {Heading} from 'mdast'
import type {Processor} from 'unified'
import {convertBlocks} from './convert/blocks.js'
import {convertInline} from './convert/inline/index.js'
import {TextReferences} from './convert/inline/text-references.js'
import {hintAtSettings, withDepth} from './settings.js'
import {implicitId, linksToIds} from './shared-ids.js'
import {expandShortcodes} from './shortcodes/index.js'
import {Values} from './shortcodes/values.js'
import {syntax} from './syntax/index.js'
import {headingsInText, leaveUncounted} from './text-headings.js'
import {hintsAtUnread} from './unread.js'

/** Reads the numbering syntax of Pandoc, pandoc-crossref, Quarto and bookdown as our own. */
export default function remarkPandocSyntax(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'pandoc-syntax',
    syntax: {...syntax, html: htmlPieces},
    readMatterKey,
    implicitId,
    doctype: ({plugins}) => (plugins.some(({name}) => name === 'book') ? 'book' : 'article'),
    phases(page, context) {
      const texts = new TextReferences(page)
      const values = new Values(context)
      const reading = {...context, isSet: (key: string) => values.get('meta', key) === 'true'}
      const {collect, link} = linksToIds(page)
      let textHeadings: Heading[] = []
      return {
        parse(tree) {
          // Other trees are captions.
          if (tree === page.tree) {
            expandShortcodes(context, tree, values)
            textHeadings = headingsInText(tree.children)
            texts.takeDefinitions(tree)
            tree.children = convertBlocks(reading, tree.children)
          }
          convertInline(reading, tree, texts)
        },
        settings: (settings) => withDepth(context, settings),
        configure() {
          hintAtSettings(context)
          if (page.setting('allHeadings')) leaveUncounted(page, textHeadings)
        },
        collect: {...collect, ...hintsAtUnread(page)},
        link
      }
    }
  })
}
