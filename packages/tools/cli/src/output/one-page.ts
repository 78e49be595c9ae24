// A whole book as one page: its contents, then its parts and pages in order.
import type {ListedBook} from '@remark-numbering/book/internal'
import type {Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {visit} from 'unist-util-visit'
import type {Converted, Converter} from '../convert/index.js'
import type {OutlineItem} from '../convert/page-facts.js'
import type {BookPlan} from '../input/book.js'
import {copyNotesToCalls} from '../print/footnotes.js'
import {markFrontPages, markRunningHeads} from '../print/pages.js'
import {type TitlePage, titlePageOf} from '../print/title-page.js'
import {element, textOf} from './elements.js'
import {joinSections, type Section} from './join.js'
import {contentsFile, contentsOf, contentsWord} from './navigation.js'

type Pages = ReadonlyMap<string, Converted>

/** `folder` is where the page will be, from which the addresses of images start. */
export function onePage(
  plan: BookPlan,
  converted: readonly Converted[],
  convert: Converter,
  folder: string,
  titlePage: TitlePage
): Converted {
  const pages: Pages = new Map(
    plan.inputs.map((file, index) => [file, converted[index] as Converted])
  )
  const first = converted[0] as Converted
  const listed = new Set(plan.books.flatMap(({files}) => files))
  const sections = [
    ...plan.books.flatMap((book) =>
      sectionsOf(book, pages, contentsOf(book, first.language, convert))
    ),
    ...[...pages]
      .filter(([file]) => !listed.has(file))
      .map(([file, {tree}]) => ({
        file,
        tree: tree as Root,
        depth: 0,
        className: 'numbering-chapter'
      }))
  ]
  dropSecondTitle(first.tree as Root, titlePage)
  const joined = joinSections(sections, folder)
  markRunningHeads(joined)
  copyNotesToCalls(joined)
  markFrontPages(joined)
  return {
    ...first,
    title: titlePage.title ?? first.title,
    heading: undefined,
    math: converted.find(({math}) => math)?.math,
    content: [...titlePageOf(titlePage), ...joined]
      .map((section) => toHtml(section, {allowDangerousHtml: true}))
      .join('\n')
  }
}

function sectionsOf(book: ListedBook, pages: Pages, contents: Converted): Section[] {
  const own = contentsFile(book)
  const items = (contents.outline ?? []).filter(({file}) => !file || pages.has(file))
  const sections = items.map((item, index): Section => {
    const tree = pages.get(item.file)?.tree ?? {type: 'root', children: []}
    if (item.type !== 'page') nameSection(tree, item.name)
    return {
      file: item.file || `${own}.${index}.md`,
      tree,
      depth: item.depth,
      className: classOf(item)
    }
  })
  // A book may list its contents where it wants them.
  if (book.files.some((file) => pages.get(file)?.outline)) return sections

  const tree = contents.tree as Root
  const bare = items.flatMap(({file, name}, index) => (file ? [] : [{name, index}]))
  visit(tree, 'element', (node) => {
    // What has no page of its own is listed with the address of its first page, but has a section here.
    const [next] = bare
    if (node.tagName !== 'a' || !next || String(node.properties.href).includes('#')) return
    if (textOf(node) !== next.name) return
    node.properties.href = `(contents).md.${next.index}.html`
    bare.shift()
  })
  tree.children.unshift(element('h2', {}, contentsWord(contents)))
  return [{file: own, tree, depth: 0, className: 'numbering-book-contents'}, ...sections]
}

/** In bookdown the first page has the book's title, which the title page shows already. */
function dropSecondTitle(tree: Root, {title}: TitlePage): void {
  const first = tree.children.find((node) => node.type === 'element')
  // One that has an id may be listed in the contents.
  if (
    first?.tagName === 'h1' &&
    !first.properties.id &&
    !first.properties.dataNumber &&
    textOf(first) === title
  )
    tree.children.splice(tree.children.indexOf(first), 1)
}

/** Gives a part or a group its heading. One that its page starts with only gets the label. */
function nameSection(tree: Root, name: string): void {
  const first = tree.children.find((node) => node.type === 'element')
  if (first?.tagName !== 'h1') tree.children.unshift(element('h1', {}, name))
  else if (textOf(first) !== name && name.endsWith(textOf(first)))
    first.children.unshift({type: 'text', value: name.slice(0, -textOf(first).length)})
}

function classOf({type, depth, isContinued}: OutlineItem): string {
  if (type === 'part') return 'numbering-part-page'
  return depth === 0 && !isContinued ? 'numbering-chapter' : 'numbering-section'
}
