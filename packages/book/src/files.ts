import {existsSync} from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import {globSync} from 'tinyglobby'
import type {BookSettings, Entry} from './options.js'
import {fromRoot, toGlob} from './paths.js'
import {type Catalog, type Plan, type PlanEntry, pagesOf} from './plan.js'

type Test = (name: string) => boolean

const natural = new Intl.Collator('en', {numeric: true})
const markdown = /\.(?:mdx?|markdown|mdown|mdwn|mkdn?|qd|qmd|rmd)$/i

/** Folder by folder, with a folder's `index` or `README` first. */
function comparePaths(a: string, b: string): number {
  const partsOf = (file: string): string[] =>
    file.replace(/(?<=^|\/)(?:index|readme)(?=\.\w+$)|\.\w+$/gi, '').split('/')
  const [left, right] = [partsOf(a), partsOf(b)]
  for (const [index, part] of left.entries()) {
    const order = natural.compare(part, right[index] ?? '')
    if (order !== 0) return order
  }
  return left.length - right.length || (a < b ? -1 : 1)
}

/** The books of some options. A file belongs to the first that lists it. */
export function fileCatalog(books: readonly BookSettings[]): Catalog {
  return {
    key: books,
    plans({isPartial}) {
      const taken = new Set<string>()
      return books.map((settings) => {
        const plan = planFiles(settings, isPartial, new Set(taken))
        for (const {file} of pagesOf(plan)) taken.add(file)
        return plan
      })
    }
  }
}

/** A file that several patterns match stays where it is first named, unless it is a `page`. */
function planFiles(settings: BookSettings, skips: Test, taken: Set<string>): Plan {
  const {root} = settings
  const unmatched: string[] = []
  // A name that exists is no glob, even with `[`, `(` or `!` in it.
  const exists = (name: string): boolean => existsSync(path.resolve(root, name))
  const isExclusion = (entry: Entry): entry is `!${string}` =>
    typeof entry === 'string' && entry.startsWith('!') && !exists(entry)
  const heads = new Set(
    headsIn([...settings.chapters, ...settings.appendices]).map((name) => fromRoot(root, name))
  )

  function match(pattern: string): string[] {
    const found = exists(pattern)
      ? [fromRoot(root, pattern)]
      : glob(root, pattern).filter((name) => !skips(name))
    if (found.length === 0) unmatched.push(pattern)
    return found
  }

  function take(name: string): PlanEntry[] {
    const file = path.resolve(root, name)
    if (taken.has(file)) return []
    taken.add(file)
    return [{type: 'page', file, path: name, pages: []}]
  }

  function list(entries: readonly Entry[], outer: readonly Test[]): PlanEntry[] {
    const tests = [...outer, ...entries.filter(isExclusion).map((entry) => excluding(root, entry))]
    const isKept: Test = (name) => !tests.some((excludes) => excludes(name))
    return entries.flatMap((entry): PlanEntry[] => {
      if (isExclusion(entry)) return []
      if (typeof entry === 'string')
        return match(entry)
          .filter((name) => isKept(name) && !heads.has(name))
          .flatMap(take)
      if (!('page' in entry)) {
        const [type, title] =
          'part' in entry ? (['part', entry.part] as const) : (['group', entry.title] as const)
        return [{type, title, file: '', path: '', pages: list(entry.pages, tests)}]
      }
      const [page] = match(entry.page).filter(isKept).slice(0, 1).flatMap(take)
      const pages = list(entry.pages ?? [], tests)
      return page ? [{...page, pages}] : pages
    })
  }

  // Appendices first, so that `**/*.md` can be the chapters and `extra/*.md` the appendices.
  const appendices = list(settings.appendices, [])
  const chapters = list(settings.chapters, [])
  return {...settings, scope: '', chapters, appendices, others: [], shape: 'files', unmatched}
}

function headsIn(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) =>
    typeof entry === 'string'
      ? []
      : [...('page' in entry ? [entry.page] : []), ...headsIn(entry.pages ?? [])]
  )
}

/** Only Markdown, unless the pattern asks for another extension by name. */
function glob(root: string, pattern: string): string[] {
  const options = {cwd: root, expandDirectories: false, ignore: '**/node_modules/**'}
  return globSync(toGlob(root, pattern), options)
    .filter((name) => markdown.test(name) || /\.\w+$/.test(pattern))
    .sort(comparePaths)
}

/** Leaves out what `!pattern` matches, and all that is in a folder that it matches. */
function excluding(root: string, entry: string): Test {
  const pattern = toGlob(root, entry.slice(1)).replace(/\/$/, '')
  if (!pattern) return () => false
  const matches = picomatch([pattern, `${pattern}/**`], {dot: true})
  return (name) => name === pattern || name.startsWith(`${pattern}/`) || matches(name)
}
