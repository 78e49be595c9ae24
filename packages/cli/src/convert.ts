import path from 'node:path'
import remarkBook from '@remark-numbering/book'
import remarkNumbering, {type Options} from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import remarkQuarkdown from '@remark-numbering/quarkdown-syntax'
import type {Root} from 'hast'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Arguments} from './arguments.js'
import {type BookPlan, linkPages} from './book.js'
import {Failure, reasonOf} from './failure.js'
import {loadKatex} from './math.js'
import {type PageFacts, rememberFacts} from './page-facts.js'
import {wholePage} from './standalone.js'

export interface Converted {
  content: string
  /** It has math that could not be typeset. */
  showsTex: boolean
}

/** Sets up the pipeline that the arguments ask for. Messages go on each file. */
export async function createConverter(
  args: Arguments,
  book: BookPlan | undefined
): Promise<(file: VFile) => Converted> {
  const facts = new WeakMap<VFile, PageFacts>()
  const katex = args.json ? undefined : await loadKatex()
  const options: Options = {
    doclang: args.lang,
    doctype: args.doctype as Options['doctype'],
    log: false
  }

  const plugins: Pluggable[] = [
    remarkFrontmatter,
    remarkGfm,
    remarkMath,
    [remarkNumbering, options],
    [rememberFacts, facts]
  ]
  if (args.quarkdown || args.files.some((file) => path.extname(file).toLowerCase() === '.qd'))
    plugins.push(remarkQuarkdown)
  if (book)
    plugins.push(
      [
        remarkBook,
        {
          root: book.root,
          chapters: Array.from(book.outputs.keys(), (file) => path.relative(book.root, file))
        }
      ],
      [linkPages, book]
    )
  // The author's own HTML is kept, as in any Markdown converter.
  plugins.push([remarkRehype, {allowDangerousHtml: true}], rehypeNumbering)
  if (katex) plugins.push(katex)

  const processor = unified()
    .use(remarkParse)
    .use(plugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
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
    const tree = processor.runSync(processor.parse(file), file) as Root
    if (args.json)
      return {
        content: `${JSON.stringify(file.data.numbering?.targets, undefined, 2)}\n`,
        showsTex: false
      }
    const page = facts.get(file) as PageFacts
    const html = processor.stringify(
      args.standalone ? wholePage(tree, page, Boolean(katex)) : tree,
      file
    )
    return {content: html && `${html}\n`, showsTex: page.hasMath && !katex}
  }
}
