import {assembleProcessor, openBooks, pluginOf} from '@remark-numbering/book/internal'
import remarkCitations from '@remark-numbering/citations'
import remarkPandoc from '@remark-numbering/pandoc-syntax'
import type {Options} from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import remarkQuarkdown from '@remark-numbering/quarkdown-syntax'
import type {Root} from 'hast'
import type {Root as Page} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkRehype from 'remark-rehype'
import type {Pluggable} from 'unified'
import type {VFile} from 'vfile'
import type {Arguments} from '../arguments.js'
import {Failure, reasonOf} from '../failure.js'
import {type BookPlan, linkPages} from '../input/book.js'
import type {Config} from '../input/config.js'
import {keepPlaces, prepareMarkdown} from '../markdown/index.js'
import {linkMarkdown} from '../markdown/outputs.js'
import type {Images} from '../output/images.js'
import {hintAtAdmonitions} from './admonitions.js'
import {rehypeCodeLines} from './code-lines.js'
import {includeFromFolder} from './includes.js'
import {loadKatex} from './math.js'
import {remarkMdbookMath} from './mdbook-math.js'
import {type PageFacts, rememberFacts} from './page-facts.js'
import {sharePageMacros} from './page-macros.js'
import {rehypePunctuation} from './punctuation.js'

export interface Converted extends PageFacts {
  /** HTML, JSON or Markdown. */
  content: string
  /** Kept for pages that are to be joined. */
  tree?: Root
  /** Its math is typeset, shown as TeX, or missing. */
  math: 'katex' | 'tex' | undefined
}

export type Converter = (file: VFile) => Converted

/** In mdBook a dollar is text. With MathJax, two of them are math, and so are its own delimiters. */
function mathPlugins(dialects: ReadonlyArray<string | undefined>): Pluggable[] {
  if (dialects.every((name) => name === 'gfm')) return []
  const singleDollarTextMath = dialects.some((name) => name !== 'gfm' && name !== 'gfm-mathjax')
  const own = dialects.includes('gfm-mathjax') ? [remarkMdbookMath] : []
  return [[remarkMath, {singleDollarTextMath}], ...own]
}

/** Sets up the pipeline that the arguments ask for. Messages go on each file. */
export async function createConverter(
  args: Arguments,
  {preset, pandoc, macros, citations}: Config,
  book: BookPlan | undefined,
  images: Images
): Promise<Converter> {
  const facts = new WeakMap<VFile, PageFacts>()
  const preambles = book?.books.flatMap(({project}) => project?.preambles ?? []) ?? []
  const isMarkdown = args.to === 'markdown'
  const katex = args.json || isMarkdown ? undefined : await loadKatex(macros, preambles)
  const options: Options = {
    ...preset,
    doclang: args.lang ?? preset.doclang,
    doctype: (args.doctype as Options['doctype']) ?? preset.doctype,
    // `> [!NOTE]` is the host's syntax.
    ...(isMarkdown && {alerts: false}),
    // The command reports and fails itself, after all files.
    log: false,
    strict: false
  }

  const dialects = book?.books.map(({project}) => project?.markdown) ?? [undefined]
  const addsHeading = Boolean(
    book && (book.isJoined || args.standalone || args['out-dir'] || isMarkdown)
  )
  const plugins: Pluggable[] = [
    sharePageMacros,
    isMarkdown ? keepPlaces : hintAtAdmonitions,
    [rememberFacts, {facts, addsHeading}]
  ]
  const names = [...args.files, ...(book?.pages.keys() ?? [])]
  if (args.quarkdown || names.some((name) => /\.qd$/i.test(name))) plugins.push(remarkQuarkdown)
  const readsPandoc =
    args.pandoc ||
    pandoc ||
    dialects.includes('pandoc') ||
    names.some((name) => /\.[qr]md$/i.test(name))
  const backslashMath = dialects.includes('r-markdown')
  if (readsPandoc) plugins.push([remarkPandoc, {backslashMath}])
  if (citations) plugins.push([remarkCitations, citations])
  if (book)
    plugins.push(pluginOf(openBooks(book.books.map(({options}) => options))), [
      isMarkdown ? linkMarkdown : linkPages,
      book
    ])
  else plugins.push(includeFromFolder)
  plugins.push(() => images.transform)
  // The author's own HTML is kept, as in any Markdown converter.
  if (!isMarkdown) plugins.push([remarkRehype, {allowDangerousHtml: true}], rehypeCodeLines)
  plugins.push(rehypeNumbering)
  if (readsPandoc && !isMarkdown) plugins.push(rehypePunctuation)
  if (katex) plugins.push(() => katex)

  const processor = assembleProcessor(options, {syntax: mathPlugins(dialects), plugins}).use(
    rehypeStringify,
    {allowDangerousHtml: true}
  )
  try {
    processor.freeze()
  } catch (error) {
    throw new Failure(
      reasonOf(error)
        .replace('remark-numbering: ', '')
        .replace('`doclang`', '`--lang`')
        .replace('`doctype`', '`--doctype`'),
      2
    )
  }

  return (file) => {
    const parsed = processor.parse(file) as Page
    const markdownOf = isMarkdown && prepareMarkdown(parsed, file, processor.data())
    const tree = processor.runSync(parsed, file) as Root
    const page = facts.get(file) as PageFacts
    if (markdownOf) return {...page, content: markdownOf(page), math: undefined}
    if (args.json) {
      const content = JSON.stringify(file.data.numbering?.targets, undefined, 2)
      return {...page, content, math: undefined}
    }
    const math = katex ? 'katex' : 'tex'
    return {
      ...page,
      ...(book?.isJoined ? {content: '', tree} : {content: processor.stringify(tree, file)}),
      math: page.hasMath ? math : undefined
    }
  }
}
