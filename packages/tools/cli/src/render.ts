import path from 'node:path'
import {realPath} from '@remark-numbering/book/internal'
import type {VFile} from 'vfile'
import type {Arguments} from './arguments.js'
import {type Converted, type Converter, createConverter} from './convert/index.js'
import {mathHint} from './convert/math.js'
import {Failure, reasonOf} from './failure.js'
import {checkUpToDate, readInput, recordReads, write} from './files.js'
import {type BookPlan, planBook} from './input/book.js'
import {readConfig} from './input/config.js'
import {hintAtHelpers} from './input/mdbook-helpers.js'
import {markdownOutput} from './markdown/outputs.js'
import {Images} from './output/images.js'
import {indexPages, linksOf} from './output/navigation.js'
import {onePage} from './output/one-page.js'
import {clearProgress, setProgress} from './output/progress.js'
import {enforce, report} from './output/report.js'
import {type Extras, wholePage} from './output/standalone.js'

/** Its file descriptor. */
const standardInput = 0

interface Output extends Extras {
  /** Missing for standard output. */
  name: string | undefined
  page: Converted
}

/** Converts the files, reports on them, and then writes all pages or none. */
export async function runRender(args: Arguments): Promise<number> {
  const read = recordReads()
  const config = readConfig(args.config)
  const book = planBook(args, config.books)
  if (book?.isJoined && args.to === 'markdown')
    throw new Failure('`--to markdown` needs `--out-dir` for several files', 2)
  const inputs = book?.inputs.length
    ? book.inputs.map((input) => path.relative('.', input))
    : [args.files[0] ?? '-']
  if (args.files.length === 0 && inputs[0] === '-' && process.stdin.isTTY)
    throw new Failure('Expected a file, or Markdown on standard input', 2)
  const images = new Images(args, book)
  const convert = await createConverter(args, config, book, images)

  // All are read first: a book that lacks a chapter would get wrong numbers.
  const files: VFile[] = []
  for (const input of inputs) files.push(await readInput(input))
  const pages = convertAll(files, convert)
  clearProgress()

  if (book?.books.some(({project}) => project?.markdown.startsWith('gfm'))) hintAtHelpers(files)
  report(files)
  if (!args.check && pages.some(({math}) => math === 'tex')) console.error(mathHint)
  enforce(files, args, config)
  if (args.check && !args.to) return 0

  // What is read after this is an old output, or one of our own files.
  const sources = [
    ...read,
    ...images.files,
    ...(inputs[0] === '-' ? [standardInput] : []),
    ...(book?.pages.keys() ?? [])
  ]
  const texts =
    args.to === 'markdown'
      ? pages.map(({content}, at) => markdownOutput(args, book, inputs[at] as string, content))
      : (await outputsOf(args, book, pages, convert)).map(({name = '', page, ...extras}) => {
          const preview = args.preview || config.preview
          const text =
            args.standalone || book?.isJoined ? wholePage(page, {...extras, preview}) : page.content
          return {path: name, content: text && `${text}\n`}
        })
  clearProgress()
  if (args.check) checkUpToDate([...texts, ...images.copies()])
  else if (texts[0]?.path === '') process.stdout.write(texts[0].content)
  else write([...texts, ...images.copies()], sources)
  return 0
}

function convertAll(files: readonly VFile[], convert: Converter): Converted[] {
  return files.map((file, index) => {
    setProgress(`${index + 1}/${files.length}`)
    try {
      return convert(file)
    } catch (error) {
      clearProgress()
      throw new Failure(
        `Cannot convert ${file.path ? `\`${file.path}\`` : 'standard input'}: ${reasonOf(error)}`,
        1
      )
    }
  })
}

async function outputsOf(
  args: Arguments,
  book: BookPlan | undefined,
  pages: readonly Converted[],
  convert: Converter
): Promise<Output[]> {
  const outDir = args['out-dir']
  if (book && outDir) {
    const outputs = await bookOutputs(book, pages, outDir, args.standalone ? convert : undefined)
    return [...outputs, ...readmeCopies(book, outputs, outDir)]
  }
  const name = args.output === '-' ? undefined : args.output
  if (!book?.isJoined) return pages.map((page) => ({name, page}))
  const folder = realPath(path.dirname(name ?? '.'))
  return [{name, page: onePage(book, pages, convert, folder), isBook: true}]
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
