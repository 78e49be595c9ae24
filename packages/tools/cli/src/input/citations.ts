import {readFileSync} from 'node:fs'
import path from 'node:path'
import {decodeText} from '@remark-numbering/core/internal'
import {declaredCitations} from '@remark-numbering/site-kit'
import type {VFile} from 'vfile'
import type {Config} from './config.js'

/** The config's bibliography, or else those that the projects and the pages' front matter name. */
export function citationsOf(
  {citations, books}: Pick<Config, 'books' | 'citations'>,
  given: readonly VFile[]
): Config['citations'] {
  if (citations) return citations
  const texts = new Map(given.map((file) => [path.resolve(file.path ?? '-'), String(file)]))
  for (const file of books.flatMap(({files}) => files))
    if (!texts.has(file)) texts.set(file, textOf(file))
  const reasons = new Set<string>()
  const settings = declaredCitations(books, texts, (reason) => reasons.add(reason))
  for (const reason of reasons)
    given[0]?.info(reason, {
      place: {line: 1, column: 1},
      ruleId: 'invalid-bibliography',
      source: 'remark-numbering'
    })
  return settings
}

/** The book reports a chapter that cannot be read. */
function textOf(file: string): string {
  try {
    return decodeText(readFileSync(file))
  } catch {
    return ''
  }
}
