import {isRecord} from '@remark-numbering/core/internal'
import {dump} from 'js-yaml'
import {type Conversion, changes} from './convert.js'
import type {Settings} from './types.js'

interface Group extends Pick<Conversion, 'settings' | 'unknown' | 'chapters'> {
  paths: string[]
}

/** Both values in one, or nothing if they disagree. */
function merge(a: unknown, b: unknown): unknown {
  if (!isRecord(a) || !isRecord(b))
    return a === undefined || b === undefined || String(a) === String(b) ? (a ?? b) : undefined
  const entries = Object.keys({...a, ...b}).map((key) => [key, merge(a[key], b[key])])
  return entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined
}

/** What one page's settings lack is only free to fill in if it is a format or a depth, which it never uses. */
function fixedPart({start, localization, captionPosition}: Settings): string {
  return JSON.stringify([start, localization, captionPosition])
}

/** YAML of the options: one document, or one for each set of pages that can share theirs. */
export function printSettings(results: readonly Conversion[], isBook: boolean): string {
  const shared: Group[] = []
  for (const {outcomes, settings, unknown, chapters} of results.filter(changes)) {
    const paths = outcomes.map(({page}) => page.path)
    const group = shared.find(
      (one) =>
        String(one.unknown) === String(unknown) &&
        fixedPart(one.settings) === fixedPart(settings) &&
        merge(one.settings, settings)
    )
    if (!group) shared.push({paths, settings, unknown, chapters})
    else {
      group.paths.push(...paths)
      group.settings = merge(group.settings, settings) as Settings
    }
  }
  return shared
    .map(({paths, settings, unknown, chapters}) => {
      const scope =
        paths.length < results.length ? ` for the front matter of ${paths.join(', ')}` : ''
      const use = isBook ? ', with the files as one book in this order' : scope
      const kept =
        unknown.length > 0
          ? `# Keep the settings that you have for what is live already: ${unknown.join(', ')}\n`
          : ''
      const all = chapters ? {...settings, book: {chapters}} : settings
      return `# Settings of remark-numbering${use}\n${kept}${dump(all)}`
    })
    .join('---\n')
}
