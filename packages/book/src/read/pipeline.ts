import {resolve} from 'node:path'
import {
  type CollectedPage,
  collectPage,
  type Host,
  hasMdx,
  joinMarks,
  type Marks,
  type PhasesOf,
  type Service,
  type Suite,
  suiteOf
} from '@remark-numbering/core/internal'
import {type SplitSource, splitFrontMatter} from '@remark-numbering/front-matter'
import remarkNumbering from '@remark-numbering/preset'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {Outline, OutlineNode, OutlineSource} from '../outline/outline.js'
import {contentOf} from './content.js'
import {collectInclusions, type Inclusion} from './imports.js'
import {type Dependency, dependenciesOf} from './includes.js'
import {type PlainContent, toPlain} from './plain-content.js'
import {skim} from './skim.js'

/** A file of a book, with its text taken apart. */
export interface Source extends SplitSource {
  outline: Outline
  node: Pick<OutlineNode, 'file' | 'mdx'>
  text: string
}

export function sourceOf(outline: Outline, node: Source['node'], text: string): Source {
  return {outline, node, text, ...splitFrontMatter(text)}
}

/** Some of the core's phases, such as `collectPage`. */
export type Phases<Result> = (suite: Suite, tree: Root, file: VFile) => Result

/** What is known of the page that a host has handed to the pipeline. */
export interface CurrentPage extends Pick<CollectedPage, 'suite' | 'host'> {
  path: string | undefined
  /** Its front matter was neither cut off nor parsed, so that of other pages is text too. */
  showsFrontMatter: boolean
}

/** Takes the other files of a book through the host's own parser and plugins. */
export class Pipeline {
  readonly #byOptions = new Map<object, Pipeline>()
  readonly #byProcessor = new Map<Processor, Pipeline>()
  readonly #parsesFence = new Map<string, boolean>()
  #marks: Marks | undefined

  constructor(
    readonly processor: Processor,
    readonly current: CurrentPage,
    readonly source: OutlineSource
  ) {}

  /** Collects a file's elements. Its prose is left out first, where no plugin can need that. */
  read(source: Source): {content: PlainContent; dependencies: readonly Dependency[]} {
    let inclusions: Inclusion[] = []
    const bookPhases: PhasesOf = (_page, context) => {
      inclusions = []
      return {collect: collectInclusions(context, this.source.site, inclusions)}
    }
    const page =
      this.runSkimmed(() => source, collectPage, bookPhases) ??
      this.run(source, collectPage, bookPhases)
    const matter = this.hasFrontMatter(source) ? source.matter : {}
    return {
      content: toPlain(contentOf(page, inclusions, matter)),
      dependencies: dependenciesOf(page.host)
    }
  }

  /** As `run`, without the file's prose and code. It gives nothing if they cannot be left out. */
  runSkimmed<Result>(
    source: () => Source,
    phases: Phases<Result>,
    bookPhases: PhasesOf,
    keepsLookUps = false
  ): Result | undefined {
    this.#marks ??= joinMarks(this.current.suite.plugins)
    const marks = this.#marks
    try {
      return (
        marks &&
        this.run(source(), phases, bookPhases, (text, mdx) =>
          skim(text, {marks, mdx, keepsLookUps})
        )
      )
    } catch {
      // What looked like prose was JavaScript, or the error needs its true line.
      return undefined
    }
  }

  /** Takes a file through some phases, with `bookPhases` in place of the book plugin's own. */
  run<Result>(
    source: Source,
    phases: Phases<Result>,
    bookPhases?: PhasesOf,
    shorten: (text: string, mdx: boolean) => string = (text) => text
  ): Result {
    const {outline, node} = source
    const own = this.#ofScope(outline.scope).#withOptions(outline.compiledWith)
    const {host, suite, path = node.file} = own.current
    const {value, data} = own.#prepare(source)
    const mdx = node.mdx ?? host.readsAsMdx(node.file, {path, mdx: suite.mdx})
    const file = new VFile({path: node.file, value: shorten(value, mdx), data})
    const tree = own.#parse(file, mdx)
    host.finishOther?.(tree, file)
    const book: Partial<Service> = {
      host: (known) => ({
        ...(this.source.host?.(known, file) ?? known),
        pageLocale: outline.lang ?? known.pageLocale
      }),
      phases: bookPhases
    }
    const plugins = suite.plugins.map((plugin) =>
      plugin.name === 'book' ? {...plugin, ...book} : plugin
    )
    return phases({...suite, plugins}, tree, file)
  }

  /** Whether the block at the top of a file is front matter here, and not rules round some text. */
  hasFrontMatter({fence, matter}: Source): boolean {
    if (!fence) return false
    const {host, showsFrontMatter} = this.current
    if (host.dataForMatter || this.#parses(fence)) return true
    return !showsFrontMatter && Object.keys(matter).length > 0
  }

  #parses(fence: string): boolean {
    if (!this.#parsesFence.has(fence)) {
      const [first] = (this.processor.parse(`${fence}\n${fence}`) as Root).children
      this.#parsesFence.set(fence, /^(?:yaml|toml)$/.test(first?.type ?? ''))
    }
    return this.#parsesFence.get(fence) === true
  }

  /** What the host would hand to the pipeline. */
  #prepare(source: Source): ReturnType<Host['prepare']> {
    const {host} = this.current
    const {node, text, body, matter, fence = ''} = source
    if (host.dataForMatter) return {value: body, data: host.dataForMatter(matter)}
    // A pipeline without the syntax of front matter relies on its host to cut that off.
    const isCut = this.hasFrontMatter(source) && !this.#parses(fence)
    return host.prepare(isCut ? body : text, node.file)
  }

  /** The pipeline that the site compiles a scope's pages with, which may have other syntax. */
  #ofScope(scope: string): Pipeline {
    const processor = this.source.site?.processorOf?.(scope)
    if (!processor || processor === this.processor) return this
    const current = {...this.current, suite: suiteOf(processor) as Suite}
    const pipeline =
      this.#byProcessor.get(processor) ?? new Pipeline(processor, current, this.source)
    this.#byProcessor.set(processor, pipeline)
    return pipeline
  }

  /** The same pipeline, with the options that a book asks for. */
  #withOptions(options: Outline['compiledWith']): Pipeline {
    if (!options) return this
    let pipeline = this.#byOptions.get(options)
    if (!pipeline) {
      const copy = this.processor()
      copy.use(function withBookOptions(this: Processor): undefined {
        // The book's options stand alone, so there must be none to merge them with.
        for (const plugin of suiteOf(this)?.plugins ?? []) plugin.options = undefined
        remarkNumbering.call(this, options)
      })
      const suite = suiteOf(copy.freeze()) as Suite
      pipeline = new Pipeline(copy, {...this.current, suite}, this.source)
      this.#byOptions.set(options, pipeline)
    }
    return pipeline
  }

  /** Hosts have one pipeline for `.md` and one for `.mdx`, and a book may have both kinds of file. */
  #parse(file: VFile, mdx: boolean): Root {
    const {suite} = this.current
    if (!file.value) return {type: 'root', children: []}
    if (mdx === suite.mdx) return this.processor.parse(file) as Root
    const extensions = suite.syntax.extensions ?? []
    const mdastExtensions = suite.syntax.mdastExtensions ?? []
    return fromMarkdown(
      String(file),
      mdx
        ? {
            extensions: [mdxjs(), ...extensions],
            mdastExtensions: [mdxFromMarkdown(), ...mdastExtensions]
          }
        : {extensions: extensions.filter((extension) => !hasMdx(extension.text)), mdastExtensions}
    )
  }
}

/** The pipeline that is compiling a page. */
export function pipelineOf(
  processor: Processor,
  {suite, host, page}: CollectedPage,
  source: OutlineSource
): Pipeline {
  const showsFrontMatter =
    page.tree.children[0]?.type === 'thematicBreak' &&
    Object.keys(splitFrontMatter(String(page.file)).matter).length > 0
  return new Pipeline(processor, {suite, host, path: page.file.path, showsFrontMatter}, source)
}

/** The pipeline of a processor that has the book plugin, for use while no page is being compiled. */
export function idlePipeline(processor: Processor, source: OutlineSource): Pipeline {
  const suite = suiteOf(processor.freeze()) as Suite
  const path = resolve(suite.mdx ? 'index.mdx' : 'index.md')
  const file = new VFile({path, data: {...source.data}})
  return pipelineOf(processor, collectPage(suite, {type: 'root', children: []}, file), source)
}
