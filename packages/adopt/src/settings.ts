import {isRecord} from '@remark-numbering/core/internal'
import {dump} from 'js-yaml'
import type {Settings} from './types.js'

export interface Group {
  paths: string[]
  settings: Settings
}

/** Both values in one, or nothing if they disagree. */
function merge(a: unknown, b: unknown): unknown {
  if (!isRecord(a) || !isRecord(b))
    return a === undefined || b === undefined || a === b ? (a ?? b) : undefined
  const entries = Object.keys({...a, ...b}).map((key) => [key, merge(a[key], b[key])])
  return entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined
}

/** What one page's settings lack is only free to fill in if it is a format or a depth, which it never uses. */
function fixedPart({start, localization, captionPosition}: Settings): string {
  return JSON.stringify([start, localization, captionPosition])
}

/** YAML of the options: one document, or one for each set of pages that can share theirs. */
export function printSettings(groups: readonly Group[], isBook: boolean): string {
  const shared: Group[] = []
  for (const {paths, settings} of groups) {
    const group = shared.find(
      (one) => fixedPart(one.settings) === fixedPart(settings) && merge(one.settings, settings)
    )
    if (!group) shared.push({paths: [...paths], settings})
    else {
      group.paths.push(...paths)
      group.settings = merge(group.settings, settings) as Settings
    }
  }
  return shared
    .map(({paths, settings}) => {
      const scope = shared.length > 1 ? ` for the front matter of ${paths.join(', ')}` : ''
      const use = isBook ? ', with the files as one book in this order' : scope
      return `# Settings of remark-numbering${use}\n${dump(settings)}`
    })
    .join('---\n')
}
