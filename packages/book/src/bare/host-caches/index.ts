// Hosts cache a page by its own file, but a book's page also depends on all the others.
import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {decodeText, joinMarks, suiteOf} from '@remark-numbering/core/internal'
import remarkNumbering from '@remark-numbering/preset'
import {unified} from 'unified'
import {fromFiles} from '../../outline/from-files.js'
import {isList, type Options, readOptions} from '../../outline/options.js'
import {pagesOf} from '../../outline/outline.js'
import {skim} from '../../read/skim.js'

type Digested = Options & {digest: string}

/** A book's options with a digest of its files but for their prose, for hosts whose cache follows plugin options. */
export function withDigest(book: Options): Digested
export function withDigest(books: readonly Options[]): Digested[]
export function withDigest(options: Options | readonly Options[]): Digested | Digested[] {
  const hash = createHash('sha1')
  const books = readOptions(options)
  for (const {project} of books) if (project) hash.update(JSON.stringify(project))
  const outlines = fromFiles(books).outlines({isPartial: () => false})
  const preset = unified().use([remarkNumbering]).freeze()
  // The pipeline may have the plugin for citations too.
  const citations = {name: 'citations', syntax: {marks: {text: /@/}}}
  const marks = joinMarks([...(suiteOf(preset)?.plugins ?? []), citations]) ?? {}
  for (const {file, path} of outlines.flatMap(pagesOf)) {
    hash.update(`\0${path}\0`)
    try {
      hash.update(skim(decodeText(readFileSync(file)), {marks, mdx: file.endsWith('.mdx')}))
    } catch {
      // The plugin reports it.
    }
  }
  const digest = hash.digest('hex')
  return isList(options) ? options.map((book) => ({...book, digest})) : {...options, digest}
}

interface DocusaurusPlugin {
  name: string
  configureWebpack(): object
}

/** A Docusaurus plugin that recompiles a book's pages when any file under its root changes. */
export function docusaurusBook(options: Options | readonly Options[]): () => DocusaurusPlugin {
  const roots = readOptions(options).map(({root}) => root)
  const loader = fileURLToPath(new URL('./loader.js', import.meta.url))
  return () => ({
    name: 'remark-numbering-book',
    configureWebpack: () => ({
      module: {
        rules: [
          {
            // As a list: Docusaurus takes a rule with one such pattern for a content plugin's own,
            // and would then not compile the Markdown that is imported from elsewhere.
            test: [/\.mdx?$/i],
            include: [process.cwd(), ...roots],
            enforce: 'post',
            use: roots.map((root) => ({loader, options: {root}}))
          }
        ]
      }
    })
  })
}
