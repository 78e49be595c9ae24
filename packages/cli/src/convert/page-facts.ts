import type {Language, Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** What the command needs to know of a page once it is HTML. */
export interface PageFacts {
  language: Language
  title: string
  /** The title with its number, for links to the page. */
  name: string
  /** The front matter's title with its number, unless a heading already shows it. */
  heading: string | undefined
  hasMath: boolean
}

export function rememberFacts(
  this: Processor,
  facts: WeakMap<VFile, PageFacts>
): Transform | undefined {
  return registerService(this, {
    name: 'page-facts',
    phases(page, {document}) {
      return {
        finish(book) {
          const given = document.frontMatter('title')?.value
          const headings = page.targets('headings')
          const own = typeof given === 'string' ? given : ''
          const title =
            own || (headings[0] && toText(page.title(headings[0]))) || page.file.stem || 'Untitled'
          const isShown = headings.some(
            (target) => target.item.depth === 1 && toText(page.title(target)) === own
          )
          const head = book?.head()
          const heading =
            own && !isShown
              ? [head?.id ? undefined : head?.number, own].filter(Boolean).join(' ')
              : undefined
          const hasMath = page
            .select('math', 'inlineMath', 'code')
            .some(({node}) => node.type !== 'code' || node.lang === 'math')
          const number = own ? head?.number : headings[0]?.number
          const name = [number, title].filter(Boolean).join(' ')
          facts.set(page.file, {language: page.language, title, name, heading, hasMath})
        }
      }
    }
  })
}
