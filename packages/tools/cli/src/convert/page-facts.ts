import path from 'node:path'
import {type BookIndex, originOf} from '@remark-numbering/book/internal'
import {type Language, numberLead, type Page, type Transform} from '@remark-numbering/core'
import {
  labelText,
  type PageInBook,
  registerService,
  type TargetRecord
} from '@remark-numbering/core/internal'
import type {Heading, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {showProgress} from '../output/progress.js'

/** A page, group or part of a book. */
export interface OutlineItem {
  type: 'page' | 'group' | 'part'
  /** Empty if it has none. */
  file: string
  /** How many pages or groups it stands under. */
  depth: number
  isContinued: boolean
  /** Its title after its number, or after a part's label. */
  name: string
}

/** What the command needs to know of a page once it is HTML. */
export interface PageFacts {
  language: Language
  title: string
  /** The title with its number, for links to the page. */
  name: string
  /** A title to show above the page, where no heading shows it. */
  heading: string | undefined
  hasMath: boolean
  /** It is in a book that numbers its headings, so other pages may link to them. */
  isLinkedTo: boolean
  /** That of its book, in reading order. Only a page that lists the whole book has it. */
  outline: OutlineItem[] | undefined
}

export interface FactsOptions {
  facts: WeakMap<VFile, PageFacts>
  /** A title that no heading shows becomes one, with the markup of a numbered heading. */
  addsHeading: boolean
}

const bookContents = /^::tableofcontents\b.*\bscope=["']?book/m

export function rememberFacts(
  this: Processor,
  {facts, addsHeading}: FactsOptions
): Transform | undefined {
  return registerService(this, {
    name: 'page-facts',
    phases(page, {document}) {
      // The book also takes each page through here while it counts, before any is converted.
      showProgress(`Numbering ${path.relative('.', page.file.path ?? '')}`)
      return {
        finish(book) {
          const given = document.frontMatter('title')?.value
          const head = book?.head()
          // What stands for a title has no id.
          const standIn = head && !head.id && head.item.depth ? head : undefined
          const part = head && !head.id ? partLead(page, head) : ''
          const top = part ? topHeading(page) : undefined
          const fallback = standIn ?? (part && !top ? head : undefined)
          const own = typeof given === 'string' ? given : fallback ? defaultTitleOf(fallback) : ''
          const headings = page.targets('headings')
          const title =
            own || (headings[0] && toText(page.title(headings[0]))) || page.file.stem || 'Untitled'
          const isShown =
            standIn?.number === undefined &&
            headings.some((target) => target.item.depth === 1 && toText(page.title(target)) === own)
          const lacksHeading = own !== '' && !isShown
          const added = lacksHeading && addsHeading ? page.parseInline(own, page.tree) : []
          if (added.length > 0) addHeading(page, headingOf(page, added, standIn))
          if (part && (addsHeading || !lacksHeading))
            topHeading(page)?.children.unshift({type: 'text', value: part})

          const hasMath = [
            ...page.select('math', 'inlineMath', 'code').map(({node}) => node),
            ...added
          ].some(
            (node) =>
              /^(?:inlineM|m)ath$/.test(node.type) || (node.type === 'code' && node.lang === 'math')
          )
          facts.set(page.file, {
            language: page.language,
            title,
            name: part ? part + title : words(own ? head?.number : headings[0]?.number, title),
            heading:
              lacksHeading && !addsHeading
                ? part + words(shownNumber(page, standIn), own)
                : undefined,
            hasMath,
            isLinkedTo: book !== undefined && page.isNumbered('headings'),
            outline: bookContents.test(String(page.file)) ? outlineOf(page, book) : undefined
          })
        }
      }
    }
  })
}

const words = (...parts: Array<string | undefined>): string => parts.filter(Boolean).join(' ')

function defaultTitleOf(standIn: TargetRecord): string {
  return originOf(standIn)?.page.entry.node.title ?? ''
}

/** Front matter must stay the first node. */
function addHeading({tree: {children}}: Page, heading: Heading): void {
  children.splice(Number(/^(?:yaml|toml)$/.test(children[0]?.type ?? '')), 0, heading)
}

const topHeading = ({tree}: Page): Heading | undefined =>
  tree.children.find((node): node is Heading => node.type === 'heading' && node.depth === 1)

/** `Part I: `, or nothing for what is no numbered part. */
function partLead({language}: Page, head: TargetRecord): string {
  const label = head.key === 'parts' && labelText(head)
  return label ? label + (language.word('caption/separator') ?? ': ') : ''
}

/** A chapter's number as its own heading would show it. */
function shownNumber({language}: Page, head: TargetRecord | undefined): string | undefined {
  if (head?.number === undefined) return undefined
  const key = head.wording.term === 'appendix' ? 'appendix' : `level${head.level}`
  return language.word(`${key}/heading`)?.split('{number}').join(head.number) ?? head.number
}

function headingOf(page: Page, title: PhrasingContent[], head: TargetRecord | undefined): Heading {
  const number = shownNumber(page, head)
  if (number === undefined) return {type: 'heading', depth: 1, children: title}
  return {
    type: 'heading',
    depth: 1,
    children: [...numberLead(number, page.language), ...title],
    data: {hProperties: {dataKind: 'headings', dataNumber: head?.number}}
  }
}

function outlineOf(page: Page, book: PageInBook | undefined): OutlineItem[] {
  const itemsOf = (pages: BookIndex['pages'], depth: number): OutlineItem[] =>
    pages.flatMap(({entry: {node, isContinued}, head, pages: inner}) => {
      const {type, file} = node
      const title = toText(page.title(head))
      const part = partLead(page, head)
      const name = part ? part + title : words(head.number, title)
      return [
        {type, file, depth, isContinued, name},
        ...itemsOf(inner, depth + Number(type !== 'part'))
      ]
    })
  const index = book?.targets().map(originOf).find(Boolean)?.index
  return itemsOf(index?.pages ?? [], 0)
}
