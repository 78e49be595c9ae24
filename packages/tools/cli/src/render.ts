import path from 'node:path'
import type {VFile} from 'vfile'
import type {Arguments} from './arguments.js'
import {type Converted, type Converter, createConverter} from './convert/index.js'
import {mathHint} from './convert/math.js'
import {Failure, reasonOf} from './failure.js'
import {checkUpToDate, readInput, recordReads, write} from './files.js'
import {planBook} from './input/book.js'
import {citationsOf} from './input/citations.js'
import {readConfig} from './input/config.js'
import {hintAtHelpers} from './input/mdbook-helpers.js'
import {markdownOutput} from './markdown/outputs.js'
import {htmlOutputs} from './output/html.js'
import {Images} from './output/images.js'
import {clearProgress, setProgress} from './output/progress.js'
import {enforce, report} from './output/report.js'

/** Its file descriptor. */
const standardInput = 0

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

  // All are read first: a book that lacks a chapter would get wrong numbers.
  const files: VFile[] = []
  for (const input of inputs) files.push(await readInput(input))
  const citations = citationsOf(config, files)
  const convert = await createConverter(args, {...config, citations}, book, images)
  const pages = convertAll(files, convert)
  clearProgress()

  if (book?.books.some(({project}) => project?.markdown.startsWith('gfm'))) hintAtHelpers(files)
  report(files)
  if (!args.check && pages.some(({math}) => math === 'tex')) console.error(mathHint)
  enforce(files, args, config)
  if (args.check && !args.to) return 0

  // Taken now, as old outputs are read later.
  const sources = [
    ...read,
    ...images.files,
    ...(inputs[0] === '-' ? [standardInput] : []),
    ...(book?.pages.keys() ?? [])
  ]
  const texts =
    args.to === 'markdown'
      ? pages.map(({content}, at) => markdownOutput(args, book, inputs[at] as string, content))
      : await htmlOutputs(args, config, book, pages, convert, sources)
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
