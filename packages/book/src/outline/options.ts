import path from 'node:path'
import {
  checkKeys,
  checkOptions,
  isRecord,
  rejectOption,
  unexpected
} from '@remark-numbering/core/internal'
import remarkNumbering, {type Options as NumberingOptions} from '@remark-numbering/preset'
import {type Project, readProject} from '@remark-numbering/projects'
import {unified} from 'unified'
import {realPath} from '../paths.js'

/** A file or glob, `!` and a glob to leave out, or some entries under a page, title or part. */
export type Entry =
  | string
  | (({page: string} | {title: string} | {part: string; page?: string | undefined}) & {
      pages?: readonly Entry[] | undefined
      /** As `unnumbered: true` in front matter. */
      unnumbered?: boolean | undefined
      /** A `title` that is not written yet. It takes a number, and needs no `pages`. */
      planned?: boolean | undefined
      /** What a `page` is called if it has no title of its own. */
      defaultTitle?: string | undefined
    })

/** Gives a page's address from its path, which starts at the root and has its extension. */
export type HrefFunction = (path: string, frontMatter: Record<string, unknown>) => string

const sectionRules = ['headings', 'files', 'chapters', 'entries'] as const

export interface Options {
  /** A reference from another book ends with it: `Figure 1.1 (Admin guide)`. */
  name?: string | undefined
  /**
   * The folder that patterns and paths start from.
   * @default the working directory
   */
  root?: string | undefined
  /** In reading order. A glob's matches sort naturally: 2 before 10. */
  chapters?: readonly Entry[] | undefined
  /**
   * A `_quarto.yml`, `_bookdown.yml`, `book.toml` or `SUMMARY.md`, in place of `chapters`. It also
   * gives the book's root, and the settings that its pages start from.
   */
  from?: string | undefined
  /** Entries that are lettered A, B, C after the chapters. */
  appendices?: readonly Entry[] | undefined
  /**
   * With `files`, a page that continues another is exactly one section, whatever its headings.
   * With `chapters`, each page is exactly one chapter. With `entries`, each entry has one number and
   * no other heading has any.
   * @default 'headings'
   */
  sections?: (typeof sectionRules)[number] | undefined
  /**
   * A page's address, where `{path}` is its path from the root without the extension.
   * @default the relative path to the source file
   */
  href?: string | HrefFunction | undefined
  /**
   * The options of `remark-numbering` for the book's pages, for a pipeline that has others.
   * @default the pipeline's own
   */
  compiledWith?: NumberingOptions | undefined
  /** Set by `withDigest`. It has no meaning, but makes a host's cache miss when it changes. */
  digest?: string | undefined
}

export interface BookSettings {
  /** Absolute, and free of symbolic links. */
  root: string
  chapters: readonly Entry[]
  appendices: readonly Entry[]
  name: Options['name']
  sections: Options['sections']
  href: Options['href']
  compiledWith: Options['compiledWith']
  /** What the file of `from` says. */
  project: Project | undefined
}

export function isList<Item>(value: Item | readonly Item[]): value is readonly Item[] {
  return Array.isArray(value)
}

/** Throws if an option is wrong. */
export function readOptions(options: Options | readonly Options[]): BookSettings[] {
  if (!isList(options)) return [readBookOptions(options)]
  if (options.length === 0) rejectOption(unexpected(options, 'options', 'at least one book'))
  return options.map(readBookOptions)
}

function readBookOptions(options: Options | null | undefined): BookSettings {
  checkOptions(options, [
    'name',
    'root',
    'from',
    'chapters',
    'appendices',
    'sections',
    'href',
    'compiledWith',
    'digest'
  ])
  const project = options?.from === undefined ? undefined : projectOf(options)
  const given: Options = {...options, ...project?.book}
  const {name, root = '.', chapters = [], appendices = [], sections, href, compiledWith} = given
  checkEntries(chapters, 'chapters', true)
  checkEntries(appendices, 'appendices', true)
  if (chapters.length === 0) rejectOption(unexpected(chapters, 'chapters', aList))
  if (name !== undefined && (typeof name !== 'string' || !name))
    rejectOption(unexpected(name, 'name', 'text'))
  if (typeof root !== 'string') rejectOption(unexpected(root, 'root', 'the path of a folder'))
  if (sections !== undefined && !sectionRules.includes(sections))
    rejectOption(
      unexpected(sections, 'sections', '`headings` or `files`, or else `chapters` or `entries`')
    )
  const isHref = typeof href === 'string' ? href.includes('{path}') : typeof href === 'function'
  if (href !== undefined && !isHref) {
    const expected = 'an address with `{path}` in it, such as `/docs/{path}/`, or a function'
    rejectOption(unexpected(href, 'href', expected))
  }
  if (compiledWith !== undefined) unified().use(remarkNumbering, compiledWith).freeze()
  return {name, root: realPath(root), chapters, appendices, sections, href, compiledWith, project}
}

function projectOf({from, root = '.', ...others}: Options): Project | undefined {
  const clash = (['chapters', 'appendices', 'sections'] as const).find(
    (key) => others[key] !== undefined
  )
  if (clash) rejectOption(`Unexpected \`${clash}\` beside \`from\`, whose file gives the outline`)
  if (typeof from !== 'string') rejectOption(unexpected(from, 'from', 'the path of a file'))
  try {
    return readProject(path.resolve(root, String(from)))
  } catch (error) {
    return void rejectOption((error as Error).message)
  }
}

const aList = 'a list of files or globs, such as `["intro.md", "guide/*.md"]`'
const flags = ['unnumbered', 'planned']
const heads = ['part', 'page', 'title']

function checkEntries(entries: unknown, name: string, isTop: boolean): void {
  if (!Array.isArray(entries)) {
    rejectOption(unexpected(entries, name, aList))
    return
  }
  for (const [index, entry] of entries.entries()) {
    const at = `${name}[${index}]`
    if (isRecord(entry)) checkNest(entry, at, isTop)
    else if (typeof entry !== 'string' || !entry)
      rejectOption(unexpected(entry, at, 'a file, a glob, or an object with `pages`'))
  }
}

function checkNest(entry: Record<string, unknown>, at: string, isTop: boolean): void {
  checkKeys(
    entry,
    `\`${at}\` key`,
    ['page', 'title', 'part', 'pages', 'defaultTitle', ...flags],
    rejectOption
  )
  const given = heads.filter((key) => entry[key] !== undefined)
  if (given.length !== 1 && String(given) !== 'part,page')
    rejectOption(unexpected(entry, at, 'one of `page`, `title` and `part`'))
  for (const key of entry.defaultTitle === undefined ? given : [...given, 'defaultTitle']) {
    if (typeof entry[key] !== 'string' || !entry[key])
      rejectOption(unexpected(entry[key], `${at}.${key}`, key === 'page' ? 'a file' : 'a title'))
  }
  for (const key of flags) {
    if (typeof (entry[key] ?? false) !== 'boolean')
      rejectOption(unexpected(entry[key], `${at}.${key}`, '`true` or `false`'))
  }
  if (entry.planned && given[0] !== 'title')
    rejectOption(`Unexpected \`planned\` in \`${at}\`; only an entry with a \`title\` can have it`)
  if (given[0] === 'part' && !isTop)
    rejectOption(`Unexpected part in \`${at}\`; a part stands straight in \`chapters\``)
  if ((given[0] !== 'page' && !entry.planned) || entry.pages !== undefined)
    checkEntries(entry.pages, `${at}.pages`, false)
}
