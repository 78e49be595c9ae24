// With `sections: 'chapters'` or `'entries'`, each entry of the outline takes exactly one number.
import type {Step, TargetRecord} from '@remark-numbering/core/internal'
import type {Outline} from '../outline/outline.js'
import type {Content} from '../read/content.js'
import type {Entry} from './entry.js'

export function hasOneNumberEach({sections}: Outline): boolean {
  return sections === 'chapters' || sections === 'entries'
}

/** The heading that is a page's title, whatever its depth. Without one, something stands for it. */
export function titleAmong(
  {sections}: Outline,
  {title}: Content,
  [first]: readonly TargetRecord[]
): TargetRecord | undefined {
  if (sections === 'chapters') return title ? undefined : first
  return first?.step ? first : undefined
}

/** With `entries`, no heading but the title is counted. */
export function uncountedSteps(
  {sections}: Outline,
  steps: readonly Step[],
  title: TargetRecord | undefined
): Set<Step> {
  return new Set(sections === 'entries' ? steps.filter((step) => step !== title?.step) : [])
}

/**
 * With `chapters`, each chapter is counted alone, so that its headings cannot move the next one's
 * number. This gives each with the steps that set its own.
 */
export function separateChapters(
  entries: readonly Entry[],
  key: string,
  first: number
): Array<[Step[], Entry]> {
  let value = first
  return entries
    .flatMap((entry) =>
      entry.node.type === 'part' ? [{...entry, pages: []}, ...entry.pages] : entry
    )
    .map((entry) => {
      const takesOne = entry.isNumbered && entry.head.step !== undefined
      return [takesOne ? [{type: 'start', key, value: value++}] : [], entry]
    })
}
