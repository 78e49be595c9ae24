import {isRecord} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'

type BackLink = string | ((note: number, repeat: number) => string)

interface Footnotes {
  label?: string
  backLabel?: BackLink
  backContent?: BackLink
  clobberPrefix?: string
}

/** The options of Astro's unified processor that say what these features of Sätteri say. */
export function unifiedOptions({gfm, smartPunctuation}: Record<string, unknown>): object {
  const footnotes = isRecord(gfm) ? gfm.footnotes : undefined
  return {
    gfm: gfm === undefined ? undefined : Boolean(gfm),
    smartypants: isRecord(smartPunctuation) ? smartypants(smartPunctuation) : smartPunctuation,
    remarkPlugins: footnotes === false ? [withoutFootnotes] : [],
    remarkRehype: isRecord(footnotes) ? footnoteOptions(footnotes) : {}
  }
}

/** SmartyPants also makes quotes of doubled backticks, so those are turned off with the quotes. */
function smartypants(options: Record<string, unknown>): object {
  return options.quotes === false ? {...options, backticks: false} : options
}

function withoutFootnotes(this: Processor): undefined {
  const data = this.data() as {micromarkExtensions?: object[]}
  const constructs = ['gfmFootnoteCall', 'gfmFootnoteDefinition', 'gfmPotentialFootnoteCall']
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), {disable: {null: constructs}}]
}

/** Sätteri counts notes from 1, and `remark-rehype` from 0. */
function footnoteOptions({label, backLabel, backContent, clobberPrefix}: Footnotes): object {
  const fill = (link: BackLink, index: number, repeat: number): string =>
    typeof link === 'function'
      ? link(index + 1, repeat)
      : link.replaceAll('{reference}', `${index + 1}${repeat > 1 ? `-${repeat}` : ''}`)
  const content = (link: BackLink, index: number, repeat: number): object[] => {
    const children = [{type: 'text', value: String(repeat)}]
    const mark = {type: 'element', tagName: 'sup', properties: {}, children}
    const isMarked = repeat > 1 && typeof link === 'string'
    return [{type: 'text', value: fill(link, index, repeat)}, ...(isMarked ? [mark] : [])]
  }
  return {
    clobberPrefix,
    footnoteLabel: label,
    footnoteBackLabel: backLabel === undefined ? undefined : fill.bind(undefined, backLabel),
    footnoteBackContent:
      backContent === undefined ? undefined : content.bind(undefined, backContent)
  }
}
