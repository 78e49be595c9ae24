import path from 'node:path'
import type {TargetRecord} from '@remark-numbering/core/internal'
import {type Chapter, headingsOf, outlineKey, partKey, type Style, standIn} from './chapter.js'
import {makeFilesSections, type Placement} from './file-sections.js'
import type {Plan, PlanEntry} from './plan.js'

/** An entry of a plan, and the place that it takes in the outline. */
export interface Leaf extends Placement {
  entry: PlanEntry
  /** Missing for a group, a part, a draft, and a page that cannot be read or is listed again. */
  chapter: Chapter | undefined
  /** Stands for a `#` heading that is not there. */
  opening: TargetRecord | undefined
  /** What a reference to the entry as a whole leads to. */
  head: TargetRecord
  isNumbered: boolean
  pages: Leaf[]
}

export interface Layout {
  chapters: Leaf[]
  appendices: Leaf[]
  others: Leaf[]
}

type Level = Pick<Leaf, 'shift' | 'isNumbered'>

const top: Level = {shift: 0, isNumbered: true}

export function flatten(leaves: readonly Leaf[]): Leaf[] {
  return leaves.flatMap((leaf) => [leaf, ...flatten(leaf.pages)])
}

/** Decides what each entry is: a chapter, a section, or more of the page before it. */
export function layOut(
  plan: Plan,
  chapterOf: (file: string) => Chapter | undefined,
  bookStyle: Style
): Layout {
  const seen = new Set<string>()
  /** What a page without a title would continue. */
  let before: Level | undefined = top

  function leafOf(entry: PlanEntry, around: Level, shape: Plan['shape']): Leaf {
    const chapter = seen.has(entry.file) ? undefined : chapterOf(entry.file)
    seen.add(entry.file)
    const isPart = entry.type === 'part'
    const continued = shape === 'files' && chapter && canContinue(entry, chapter) && before
    const {shift, isNumbered: mayBeNumbered} = continued || around
    const isNumbered = mayBeNumbered && !entry.unnumbered && !chapter?.isUnnumbered
    if (isPart) before = undefined
    else if (!continued && (chapter || entry.pages.length > 0)) before = {shift, isNumbered}

    const inside = {shift: isPart ? shift : shift + 1, isNumbered}
    const pages = entry.pages.map((page) => leafOf(page, inside, shape))
    const opens = chapter
      ? !continued && lacksTitle(chapter, shape)
      : pages.some((page) => page.chapter ?? page.opening) || (!entry.file && Boolean(entry.href))

    const style = chapter?.style ?? bookStyle
    const key = outlineKey(style)
    const title = chapter?.title ?? entry.title ?? path.parse(entry.file).name
    const item = isPart ? {key: partKey} : {key: key ?? 'page', depth: 1}
    const opening = opens && key ? standIn(style, {...item, counted: isNumbered}, title) : undefined
    const isContinued = Boolean(continued)
    const head =
      opening ??
      (chapter && headingOf(chapter, isContinued)) ??
      standIn(style, {...item, counted: false, listed: false}, title)
    return {
      entry,
      chapter,
      opening,
      head,
      isContinued,
      shift,
      uncounted: new Set(),
      isNumbered,
      pages
    }
  }

  const chapters = plan.chapters.map((entry) => leafOf(entry, top, plan.shape))
  before = undefined
  const appendices = plan.appendices.map((entry) => leafOf(entry, top, plan.shape))
  const others = plan.others.map((entry) =>
    leafOf(entry, {shift: 0, isNumbered: Boolean(chapterOf(entry.file)?.wantsOutline)}, 'article')
  )
  if (plan.sections === 'files') makeFilesSections(flatten([...chapters, ...appendices]))
  return {chapters, appendices, others}
}

/** A page that has sections under it, or that starts the appendices, is a new beginning. */
function canContinue({pages}: PlanEntry, {title, titleHeading, steps}: Chapter): boolean {
  const first = steps.find(({type}) => type === 'element' || type === 'appendix')
  return !title && !titleHeading && pages.length === 0 && first?.type !== 'appendix'
}

/** A host draws a page's title itself, unless the page starts with it. */
function lacksTitle({titleHeading}: Chapter, shape: Plan['shape']): boolean {
  return shape === 'sidebar' ? titleHeading !== 'first' : shape === 'files' && !titleHeading
}

function headingOf(chapter: Chapter, isContinued: boolean): TargetRecord | undefined {
  return isContinued ? headingsOf(chapter)[0] : chapter.records.find(({item}) => item.depth === 1)
}
