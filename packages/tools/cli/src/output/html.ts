// Where pages of HTML or JSON go, and what is put around them.
import path from 'node:path'
import {realPath} from '@remark-numbering/book/internal'
import type {Arguments} from '../arguments.js'
import type {Converted, Converter} from '../convert/index.js'
import {readInput, type Text} from '../files.js'
import type {BookPlan} from '../input/book.js'
import type {Config} from '../input/config.js'
import {embeddedStyles} from './author-styles.js'
import {indexPages, linksOf} from './navigation.js'
import {onePage} from './one-page.js'
import {type Extras, wholePage} from './standalone.js'

interface Output extends Extras {
  /** Missing for standard output. */
  name: string | undefined
  page: Converted
}

/** The author's stylesheets, and the files that they name, are added to `sources`. */
export async function htmlOutputs(
  args: Arguments,
  config: Config,
  book: BookPlan | undefined,
  pages: readonly Converted[],
  convert: Converter,
  sources: Array<string | number>
): Promise<Text[]> {
  const isWhole = args.standalone || book?.isJoined
  const names = isWhole ? config.css.concat(args.css ?? []) : []
  const sheets = await Promise.all(names.map(readInput))
  sources.push(...names)
  const preview = args.preview || config.preview
  const outputs = await outputsOf(args, book, pages, convert, config)
  return outputs.map(({name = '', page, ...extras}) => {
    const css = sheets.map((sheet) => embeddedStyles(sheet, path.dirname(name), sources))
    const text = isWhole ? wholePage(page, {...extras, preview, css}) : page.content
    return {path: name, content: text && `${text}\n`}
  })
}

async function outputsOf(
  args: Arguments,
  book: BookPlan | undefined,
  pages: readonly Converted[],
  convert: Converter,
  {titlePage}: Config
): Promise<Output[]> {
  const outDir = args['out-dir']
  if (book && outDir) {
    const outputs = await bookOutputs(book, pages, outDir, args.standalone ? convert : undefined)
    return [...outputs, ...readmeCopies(book, outputs, outDir)]
  }
  const name = args.output === '-' ? undefined : args.output
  if (!book?.isJoined) return pages.map((page) => ({name, page}))
  const folder = realPath(path.dirname(name ?? '.'))
  return [{name, page: onePage(book, pages, convert, folder, titlePage), isBook: true}]
}

/** A `README.md` that becomes `index.html` keeps the address of its own name too. */
function readmeCopies(book: BookPlan, outputs: readonly Output[], outDir: string): Output[] {
  return [...book.readmes.values()].flatMap((file) => {
    const page = path.join(outDir, book.pages.get(file) as string)
    const name = path.format({...path.parse(page), base: '', name: path.parse(file).name})
    const output = outputs.find((each) => each.name === page)
    return output && name !== page ? {...output, name} : []
  })
}

/** With a converter, for the pages that it needs, it adds the book's navigation. */
async function bookOutputs(
  book: BookPlan,
  pages: readonly Converted[],
  outDir: string,
  convert: Converter | undefined
): Promise<Output[]> {
  const byFile = new Map(book.inputs.map((file, index) => [file, pages[index] as Converted]))
  const outputOf = (file: string): string => path.join(outDir, book.pages.get(file) as string)
  if (!convert) return Array.from(byFile, ([file, page]) => ({name: outputOf(file), page}))

  // Links name pages that this run may not write.
  const names = new Map<string, string>()
  for (const file of book.pages.keys())
    names.set(file, (byFile.get(file) ?? convert(await readInput(file))).name)
  const indexes = indexPages(book, outDir, convert, pages[0] as Converted)
  return [
    ...Array.from(byFile, ([file, page]) => ({
      name: outputOf(file),
      page,
      links: linksOf(book, file, page, names)
    })),
    ...Array.from(indexes, ([name, page]) => ({name, page, isGenerated: true}))
  ]
}
