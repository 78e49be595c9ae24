import boxes, {type Options as BoxOptions} from '@remark-numbering/boxes'
import captionNumbers, {type Options as CaptionOptions} from '@remark-numbering/caption-numbers'
import contents from '@remark-numbering/contents'
import type {Transform} from '@remark-numbering/core'
import {checkOptions} from '@remark-numbering/core/internal'
import crossReferences from '@remark-numbering/cross-references'
import customNumbered, {type Options as BlockOptions} from '@remark-numbering/custom-numbered'
import equationNumbers from '@remark-numbering/equation-numbers'
import footnoteNumbers from '@remark-numbering/footnote-numbers'
import headingNumbers from '@remark-numbering/heading-numbers'
import listNumbers from '@remark-numbering/list-numbers'
import localize, {type Options as LocalizeOptions} from '@remark-numbering/localize'
import numberingConfig, {type Options as ConfigOptions} from '@remark-numbering/numbering-config'
import type {Processor} from 'unified'

export interface Options
  extends ConfigOptions,
    LocalizeOptions,
    BlockOptions,
    CaptionOptions,
    BoxOptions {}

const optionNames = [
  'doctype',
  'doclang',
  'numbering',
  'localization',
  'captionPosition',
  'topLevel',
  'requireCaption',
  'requireReference',
  'allEquations',
  'allHeadings',
  'referenceForm',
  'typedNumbers',
  'start',
  'symbols',
  'blocks',
  'components',
  'alerts',
  'strict',
  'ignore',
  'log'
] satisfies Array<keyof Options>

/** Numbers headings, figures, tables, equations and more, resolves references, localizes labels. */
export default function remarkNumbering(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  checkOptions(options, optionNames)
  const {doclang, localization, blocks, components, alerts, ...config} = options ?? {}
  // Called rather than `use`d, which would put them behind the pipeline's later plugins.
  const transform = numberingConfig.call(this, config)
  localize.call(this, {doclang, localization})
  customNumbered.call(this, {blocks})
  captionNumbers.call(this, {components})
  boxes.call(this, {alerts})
  for (const plugin of [
    headingNumbers,
    equationNumbers,
    footnoteNumbers,
    listNumbers,
    crossReferences,
    contents
  ]) {
    plugin.call(this)
  }
  return transform
}
