import path from 'node:path'
import {inRealFolder, type ListedBook} from '@remark-numbering/book/internal'
import {decodeUrl, splitUrl} from '@remark-numbering/core/internal'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Arguments} from '../arguments.js'
import {Failure} from '../failure.js'

export interface BookPlan {
  books: ListedBook[]
  /** The deepest folder that holds all files. */
  root: string
  /** The files to convert, by absolute path. */
  inputs: string[]
  /** Its pages are written as one. */
  isJoined: boolean
  /** Where each file's page goes in the folder of outputs, by the file's absolute path. */
  pages: Map<string, string>
  /** The `README.md` files that stand for their folder's `index.md`, by the path that would have. */
  readmes: Map<string, string>
}

function commonFolder(folders: readonly string[]): string {
  let root = folders[0] as string
  const isOutside = (folder: string): boolean =>
    path.relative(root, folder).split(path.sep)[0] === '..'
  while (folders.some(isOutside)) root = path.dirname(root)
  return root
}

/** The books of the config, or else the files given as one book, if there is to be any. */
export function planBook(args: Arguments, configured: ListedBook[]): BookPlan | undefined {
  const {length} = args.files
  const isJoined = Boolean(args.output) && (length > 1 || (length === 0 && configured.length > 0))
  const isMany = isJoined || Boolean(args['out-dir'] || (args.check && length !== 1))
  if (isJoined && args.json) throw new Failure('`--json` needs `--out-dir` for several files', 2)
  const named = args.files.filter((file) => file !== '-')
  if (configured.length === 0 && (!isMany || named.length === 0)) {
    if (args['out-dir'])
      throw new Failure('`--out-dir` needs files, or a `book` in the file of `--config`', 2)
    return undefined
  }

  // A config's root has no symbolic links, so files that are to be found in it must have none.
  const given = [
    ...new Set(
      named.map((file) =>
        configured.length > 0 ? inRealFolder(path.resolve(file)) : path.resolve(file)
      )
    )
  ]
  const listed = configured.flatMap(({files}) => files)
  const all = [...new Set([...listed, ...given])]
  if (all.length === 0) throw new Failure(`No file matches the \`book\` in \`${args.config}\``, 1)
  const root = commonFolder([...configured.map((book) => book.root), ...all.map(path.dirname)])
  const chapters = given.map((file) => path.relative(root, file))
  const readmes = readmesOf(configured, all)
  const indexes = new Set(isJoined || args.json ? [] : readmes.values())
  return {
    books: configured.length > 0 ? configured : [{options: {root, chapters}, root, files: given}],
    root,
    isJoined,
    inputs: isMany && given.length === 0 ? listed : given,
    pages: pageNames(all, root, args, indexes),
    readmes
  }
}

function readmesOf(books: readonly ListedBook[], all: readonly string[]): Map<string, string> {
  const entries = books
    .flatMap(({project, files}) => (project?.readmeIsIndex ? files : []))
    .filter((file) => /^readme$/i.test(path.parse(file).name))
    .map((file): [string, string] => [path.join(path.dirname(file), 'index.md'), file])
  return new Map(entries.filter(([index]) => !all.includes(index)))
}

function pageNames(
  files: readonly string[],
  root: string,
  args: Arguments,
  indexes: ReadonlySet<string>
): Map<string, string> {
  const sources = new Map<string, string>()
  for (const file of files) {
    const {dir, name} = path.parse(path.relative(root, file))
    const page = path.join(
      dir,
      (indexes.has(file) ? 'index' : name) + (args.json ? '.json' : '.html')
    )
    const other = sources.get(page)
    if (other)
      throw new Failure(
        `Both \`${path.relative('.', other)}\` and \`${path.relative('.', file)}\` would be written to \`${path.join(args['out-dir'] ?? '', page)}\``,
        2
      )
    sources.set(page, file)
  }
  return new Map(Array.from(sources, ([page, file]) => [file, page]))
}

/** Points links to the book's files, both references and the author's own, at their pages. */
export function linkPages({pages, readmes}: BookPlan): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const folder = file.path ? path.dirname(path.resolve(file.path)) : process.cwd()
    visit(tree, (node) => {
      if (node.type !== 'link' && node.type !== 'definition') return
      const [target, rest] = splitUrl(node.url)
      const linked = path.resolve(folder, decodeUrl(target))
      const page = target && pages.get(readmes.get(linked) ?? linked)
      if (!page) return
      const {name} = path.parse(page)
      node.url =
        name === path.parse(linked).name
          ? `${target.replace(/\.[^./]+$/, '')}.html${rest}`
          : `${target.replace(/[^/]+$/, name)}.html${rest}`
    })
  }
}
