import path from 'node:path'
import type {Item} from '@remark-numbering/core'
import {Elements, type Step, type TargetRecord} from '@remark-numbering/core/internal'
import type {Outline, OutlineNode} from '../outline/outline.js'
import {type Content, headingKey, headingsAmong, partKey, type Style} from '../read/content.js'
import type {Entry} from './entry.js'
import {hasOneNumberEach, titleAmong, uncountedSteps} from './one-number.js'
import {type PartialOf, partsOfPage, withPartials} from './partials.js'
import {withFilesAsSections} from './sections.js'

export type Layout = Record<'chapters' | 'appendices' | 'others', Entry[]>

/** The contents that a book is counted from. */
export interface Contents {
  pageOf(file: string): Content | undefined
  partialOf: PartialOf
  /** That of an empty page, which has the book's own settings. */
  blank: Content
}

type Level = Pick<Entry, 'shift' | 'isNumbered'>

const top: Level = {shift: 0, isNumbered: true}

/** Decides what each node of an outline is: a chapter, a section, or more of the page before it. */
export function layOut(outline: Outline, {pageOf, partialOf, blank}: Contents): Layout {
  const seen = new Set<string>()
  /** What a page without a title would continue. */
  let before: Level | undefined = top

  function entryOf(node: OutlineNode, around: Level, shape: Outline['shape']): Entry {
    const content = seen.has(node.file) ? undefined : pageOf(node.file)
    seen.add(node.file)
    const isPart = node.type === 'part'
    const records = content ? withPartials(content, 'records', recordsOf, partialOf) : []
    const headings = headingsAmong(records)
    const hasTop = Boolean(content && partsOfPage(content, partialOf).some(hasTopHeading))
    const startsWithTop = hasTop && records.find(({item}) => item.depth)?.item.depth === 1

    const isFixed = shape !== 'article' && hasOneNumberEach(outline)
    const ownTitle = isFixed && content ? titleAmong(outline, content, headings) : undefined
    const isUnnumbered = isFixed ? ownTitle && !ownTitle.step : content?.isUnnumbered

    const mayContinue = shape === 'files' && !isFixed && !hasTop
    const continued = mayContinue && content && canContinue(node, content) ? before : undefined
    const {shift, isNumbered: mayBeNumbered} = continued ?? around
    const isNumbered = mayBeNumbered && !node.unnumbered && (isPart || !isUnnumbered)
    if (isPart) before = undefined
    else if (!continued && (content || node.isPlanned || node.pages.length > 0))
      before = {shift, isNumbered}
    const inside = isPart ? around : {shift: shift + 1, isNumbered}
    const pages = node.pages.map((page) => entryOf(page, inside, shape))

    // A host draws a page's title itself, unless the page starts with it.
    const lacksTop = shape === 'sidebar' ? !startsWithTop : shape === 'files' && !hasTop
    const lacksTitle = isFixed ? !ownTitle : lacksTop
    const needsStandIn = content
      ? isPart || (lacksTitle && !continued)
      : pages.some((page) => page.content ?? page.standIn) ||
        (!node.file && Boolean(node.href ?? node.isPlanned))
    const style = content?.style ?? blank.style
    const key = headingKey(style)
    const title = (isPart ? node.title : content?.title) ?? node.title ?? path.parse(node.file).name
    const item = isPart ? {key: partKey} : {key: key ?? 'page', depth: 1}
    const standIn =
      needsStandIn && key ? targetFor(style, {...item, counted: isNumbered}, title) : undefined
    const heading =
      ownTitle ?? (continued ? headings[0] : records.find(({item}) => item.depth === 1))
    return {
      node,
      content,
      headings,
      standIn,
      head: standIn ?? heading ?? targetFor(style, {...item, counted: false, listed: false}, title),
      // The page of a part only introduces its chapters.
      isNumbered: isNumbered && !isPart,
      countsAlone: isFixed && outline.sections === 'chapters',
      isContinued: Boolean(continued),
      shift,
      lowered: new Set(
        content && shape === 'sidebar' && !isFixed ? lateTops(content, startsWithTop) : []
      ),
      uncounted: uncountedSteps(outline, isFixed && content ? headingSteps(content) : [], ownTitle),
      title: ownTitle?.step,
      pages
    }
  }

  function headingSteps(content: Content): Step[] {
    const steps = withPartials(content, 'steps', (owner) => owner.steps, partialOf)
    return steps.filter((step) => depthOf(step) !== undefined)
  }

  /** In a sidebar a page has one number, so a `#` that is not its title opens one of its sections. */
  function lateTops(content: Content, startsWithTop: boolean): Step[] {
    if ((content.style.settings.topLevel ?? 1) > 1) return []
    const headings = headingSteps(content).slice(startsWithTop ? 1 : 0)
    const first = headings.findIndex((step) => depthOf(step) === 1)
    return first < 0 ? [] : headings.slice(first)
  }

  const chapters = outline.chapters.map((node) => entryOf(node, top, outline.shape))
  before = undefined
  const appendices = outline.appendices.map((node) => entryOf(node, top, outline.shape))
  const others = outline.others.map((node) => {
    const isNumbered = Boolean(pageOf(node.file)?.numbersItsHeadings)
    return entryOf(node, {shift: 0, isNumbered}, 'article')
  })
  const bySections = outline.sections === 'files' ? withFilesAsSections : (all: Entry[]) => all
  return {chapters: bySections(chapters), appendices: bySections(appendices), others}
}

const recordsOf = ({records}: Content): readonly TargetRecord[] => records
const hasTopHeading = (content: Content): boolean => content.hasTopHeading

function depthOf(step: Step): number | undefined {
  const isHeading =
    step.type === 'unnumbered' || (step.type === 'element' && step.counting === 'outline')
  return isHeading ? step.depth : undefined
}

/** A page that has sections under it, or that starts the appendices, is a new beginning. */
function canContinue({type, pages, unnumbered}: OutlineNode, {title, steps}: Content): boolean {
  const first = steps.find(({type}) => type === 'element' || type === 'appendix')
  return (
    type === 'page' && !title && !unnumbered && pages.length === 0 && first?.type !== 'appendix'
  )
}

/** A target for something that has no element: a part, a group, a title in front matter. */
function targetFor({kinds, settings, language}: Style, item: Item, title: string): TargetRecord {
  const titled: Item = {...item, title: [{type: 'text', value: title}]}
  return new Elements(kinds).add(titled, {}, settings, language)
}
