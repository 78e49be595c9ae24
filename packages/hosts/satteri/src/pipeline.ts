import type {Transform} from '@remark-numbering/core'
import {registerService, type Suite, suiteOf} from '@remark-numbering/core/internal'
import type {Root as HastRoot} from 'hast'
import type {PhrasingContent, Root} from 'mdast'
import {type Pluggable, type Processor, type TransformCallback, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Features, Satteri} from './api/types.js'
import {inlineFeatures} from './features/inline.js'
import {marksOf} from './parse/marks.js'
import {type Parsers, Reading} from './parse/page.js'
import {type Syntax, syntaxOf} from './parse/syntax.js'

export interface Plugins {
  remarkPlugins: Pluggable[]
  rehypePlugins: Pluggable[]
}

/** A page after the remark plugins. */
export interface NumberedPage {
  tree: Root
  /** It is not the tree that Sätteri has. */
  differs: boolean
  /** Runs the rehype plugins on the HTML tree that Sätteri makes of it. */
  resume(tree: HastRoot): Promise<HastRoot>
}

const asTree = (value: string): HastRoot => ({type: 'root', children: [{type: 'text', value}]})

type Pause = (tree: Root, next: TransformCallback) => void

/**
 * One unified processor for the plugins, as Astro's would be. Sätteri is its parser, for the page
 * and for a book's other chapters, and stands where `remark-rehype` would.
 */
export async function createPipeline(
  satteri: Satteri,
  plugins: Plugins,
  features: Features,
  mdx: boolean,
  renderAlone: (file: VFile) => Promise<string>
): Promise<(file: VFile) => Promise<NumberedPage>> {
  const site = await syntaxOf(features, mdx)
  const finish = inlineFeatures(satteri, features)
  const ownTrees = new WeakSet<Root>()
  const pauses = new WeakMap<VFile, Pause>()

  function finishInline(children: PhrasingContent[]): PhrasingContent[] {
    const caption = {type: 'numberingPhrase' as const, children}
    finish([caption])
    return caption.children
  }
  /** A book reads a file of the other format without Sätteri. */
  function finishOther(tree: Root, file: VFile): void {
    if (!ownTrees.has(tree)) finish(tree.children, String(file))
  }
  function sitesFeatures(this: Processor): Transform | undefined {
    return registerService(this, {
      name: 'satteri',
      host: (host) => ({...host, finishInline, finishOther})
    })
  }
  const pause =
    () =>
    (tree: Root, file: VFile, next: TransformCallback): undefined => {
      const paused = pauses.get(file)
      if (paused) paused(tree, next)
      // A plugin is trying out what the site does with some Markdown.
      else renderAlone(file).then((html) => next(undefined, asTree(html)), next)
    }

  const processor = unified()
  const data = processor.data() as Record<string, unknown>
  data.micromarkExtensions = [...site.extensions]
  data.fromMarkdownExtensions = [...site.mdastExtensions]
  processor
    .use(plugins.remarkPlugins)
    .use(sitesFeatures)
    .use(pause)
    .use(plugins.rehypePlugins)
    .freeze()

  const whole = {
    extensions: data.micromarkExtensions,
    mdastExtensions: data.fromMarkdownExtensions
  } as Syntax
  const suite = suiteOf(processor) as Suite
  const directives = new Set(suite.directives.keys())
  const isMarked = marksOf(suite)
  const native = (source: string): Root =>
    mdx ? satteri.mdxToMdast(source, {features}) : satteri.markdownToMdast(source, {features})
  const parsers: Parsers = {mdx, native, site, whole, directives, isMarked, finish}
  const read = (source: string): Reading => new Reading(parsers, source.replace(/^\ufeff/, ''))
  processor.parser = (source) => {
    const {tree} = read(source)
    ownTrees.add(tree)
    return tree
  }

  return (file) =>
    new Promise((resolve, reject) => {
      const {tree, differs} = read(String(file))
      let finished: Promise<unknown>
      pauses.set(file, (numbered, next) =>
        resolve({
          tree: numbered,
          differs: differs || numbered.data?.numbering !== undefined,
          async resume(html) {
            next(undefined, html)
            return (await finished) as HastRoot
          }
        })
      )
      finished = processor.run(tree, file)
      finished.catch(reject)
    })
}
