import type {Transform} from '@remark-numbering/core'
import {
  checkOptions,
  readBoolean,
  registerService,
  rejectOption
} from '@remark-numbering/core/internal'
import {readMatterKey} from '@remark-numbering/front-matter'
import {htmlPieces} from '@remark-numbering/raw-html'
import type {Processor} from 'unified'
import {convertBlocks} from './convert/blocks.js'
import {convertInline} from './convert/inline/index.js'
import {TextReferences} from './convert/inline/text-references.js'
import {CellDefaults} from './project/cell-defaults.js'
import {projectRules} from './project/index.js'
import {toolOf} from './project/tool.js'
import {hintAtSettings} from './settings.js'
import {implicitId, linksToIds} from './shared-ids.js'
import {expandShortcodes} from './shortcodes/index.js'
import {Values} from './shortcodes/values.js'
import {syntaxFor} from './syntax/index.js'
import {hintsAtUnread} from './unread.js'

export interface Options {
  /**
   * Reads `\(…\)` and `\[…\]` as formulas wherever they stand, as R Markdown does.
   * @default false
   */
  backslashMath?: boolean | undefined
}

/** Reads the numbering syntax of Pandoc, pandoc-crossref, Quarto and bookdown as our own. */
export default function remarkPandocSyntax(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  checkOptions(options, ['backslashMath'])
  const backslashMath =
    readBoolean(options?.backslashMath ?? false, 'backslashMath', rejectOption) ?? false
  return registerService(this, {
    name: 'pandoc-syntax',
    options,
    withOptions: remarkPandocSyntax.bind(this),
    syntax: {...syntaxFor(backslashMath), html: htmlPieces},
    readMatterKey,
    implicitId,
    doctype: ({plugins}) => (plugins.some(({name}) => name === 'book') ? 'book' : 'article'),
    phases(page, context) {
      const texts = new TextReferences(context)
      const values = new Values(context)
      const cells = new CellDefaults(context, values)
      const reading = {...context, isSet: values.isSet, tool: toolOf(context), cells}
      const {collect, link} = linksToIds(page)
      let applyRules: ReturnType<typeof projectRules> | undefined
      return {
        parse(tree) {
          // Other trees are captions.
          if (tree === page.tree) {
            expandShortcodes(context, tree, values)
            applyRules = projectRules(context)
            texts.takeDefinitions(tree)
            tree.children = convertBlocks(reading, tree.children)
          }
          convertInline(reading, tree, texts)
        },
        settings: (settings) => applyRules?.(settings) ?? settings,
        configure: () => hintAtSettings(context),
        collect: {...collect, ...hintsAtUnread(page)},
        link
      }
    }
  })
}
