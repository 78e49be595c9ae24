import path from 'node:path'
import type {Host} from '@remark-numbering/core/internal'
import {defaultsOfPage, readProject} from '@remark-numbering/projects'
import {fromRoot, inRealFolder, nearestAbove, pathOf} from '../paths.js'
import {withIncludes} from '../read/includes.js'
import type {BookSettings, Entry} from './options.js'
import {
  type BookFault,
  type Outline,
  type OutlineNode,
  type OutlineSource,
  pagesOf
} from './outline.js'
import {exists, matcherOf, matchesOf, type NameTest} from './patterns.js'

/** The outlines that some options describe. A file belongs to the first book that lists it. */
export function fromFiles(
  books: readonly BookSettings[],
  unsaved?: ReadonlyMap<string, string>
): OutlineSource {
  return {
    key: books,
    host(host, file) {
      const page = inRealFolder(pathOf(file))
      const book = nearestAbove(books, page)
      const {root} = book ?? (books[0] as BookSettings)
      const defaults =
        book?.project &&
        defaultsOfPage(book.project, fromRoot(root, page), String(file), host.frontMatter)
      return {...withIncludes(host, {root, unsaved}, page), defaults}
    },
    outlines({isPartial}) {
      const taken = new Set<string>()
      return books.map((settings) => {
        const outline = outlineOf(withProject(settings), isPartial, new Set(taken))
        for (const {file} of pagesOf(outline)) taken.add(file)
        return outline
      })
    }
  }
}

type Settings = BookSettings & {faults: BookFault[]}

/** Reads the file of `from` again, as it may have been edited. If it is broken, the first reading holds. */
function withProject(settings: BookSettings): Settings {
  const [file] = settings.project?.files ?? []
  if (!file) return {...settings, faults: []}
  try {
    const {book, hints} = readProject(file)
    const faults = hints.map((hint) => ({
      ruleId: 'unread-setting',
      reason: `In \`${path.relative('.', hint.file)}\`, line ${hint.line}: ${hint.reason}`,
      isHint: true
    }))
    return {...settings, ...book, root: settings.root, faults}
  } catch (error) {
    return {...settings, faults: [{ruleId: 'invalid-setting', reason: (error as Error).message}]}
  }
}

/** A file that several patterns match stays where it is first named, unless it is a `page`. */
function outlineOf(settings: Settings, isPartial: Host['isPartial'], taken: Set<string>): Outline {
  const {root} = settings
  const folder = path.relative('.', root) || '.'
  const faults = [...settings.faults]
  const isExclusion = (entry: Entry): entry is `!${string}` =>
    typeof entry === 'string' && entry.startsWith('!') && !exists(root, entry)
  const namedAsPage = new Set(
    pageKeysIn([...settings.chapters, ...settings.appendices]).map((name) => fromRoot(root, name))
  )
  /** All that the patterns match, for telling which exclusions leave nothing out. */
  const matched: string[][] = []
  const exclusions = new Map<string, NameTest>()

  function match(pattern: string, excluded: readonly NameTest[]): string[] {
    const isName = exists(root, pattern)
    const all = isName ? [fromRoot(root, pattern)] : matchesOf(root, pattern)
    const found = all.filter((name) => isName || !isPartial(name, path.resolve(root, name)))
    matched.push(all)
    if (found.length === 0) {
      const reason = `The book’s pattern \`${pattern}\` matches no file in \`${folder}\`; mend or remove it`
      faults.push({ruleId: 'empty-pattern', reason})
    }
    return found.filter((name) => !excluded.some((test) => test(name)))
  }

  function take(name: string): OutlineNode[] {
    const file = path.resolve(root, name)
    if (taken.has(file)) return []
    taken.add(file)
    return [{type: 'page', file, path: name, pages: []}]
  }

  function list(entries: readonly Entry[], outer: readonly NameTest[]): OutlineNode[] {
    const own = entries.filter(isExclusion).map((entry) => {
      const test = matcherOf(root, entry.slice(1))
      exclusions.set(entry, test)
      return test
    })
    const excluded = [...outer, ...own]
    return entries.flatMap((entry): OutlineNode[] => {
      if (isExclusion(entry)) return []
      if (typeof entry === 'string')
        return match(entry, excluded)
          .filter((name) => !namedAsPage.has(name))
          .flatMap(take)
      const name = pageKeyOf(entry)
      const [page] = name ? match(name, excluded).slice(0, 1).flatMap(take) : []
      const pages = list(entry.pages ?? [], excluded)
      const base = {file: '', path: '', ...page, unnumbered: entry.unnumbered, pages}
      if ('part' in entry) return [{...base, type: 'part', title: entry.part}]
      if ('title' in entry)
        return [{...base, type: 'group', title: entry.title, isPlanned: entry.planned}]
      return page ? [{...base, type: 'page', title: entry.defaultTitle}] : pages
    })
  }

  // Appendices first, so that `**/*.md` can be the chapters and `extra/*.md` the appendices.
  const appendices = list(settings.appendices, [])
  const chapters = list(settings.chapters, [])
  for (const [entry, test] of exclusions) {
    if (matched.some((names) => names.some(test))) continue
    const reason = `The book’s exclusion \`${entry}\` leaves out no file in \`${folder}\`; mend or remove it`
    faults.push({ruleId: 'empty-pattern', reason, isHint: true})
  }
  return {...settings, scope: '', chapters, appendices, others: [], shape: 'files', faults}
}

function pageKeyOf(entry: Exclude<Entry, string>): string | undefined {
  return 'page' in entry ? entry.page : undefined
}

function pageKeysIn(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) =>
    typeof entry === 'string' ? [] : [pageKeyOf(entry) ?? [], pageKeysIn(entry.pages ?? [])].flat()
  )
}
