import {splitFrontMatter} from '@remark-numbering/core/front-matter'
import {
  type Host,
  hasMdx,
  type Suite,
  type Survey,
  suiteOf,
  survey
} from '@remark-numbering/core/internal'
import remarkNumbering from '@remark-numbering/preset'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {type Chapter, toChapter} from './chapter.js'
import type {Plan, PlanEntry} from './plan.js'
import {skim} from './skim.js'

/** The plugins whose syntax `skim` knows. Another's elements might stand anywhere. */
const skimmable = new Set([
  'boxes',
  'caption-numbers',
  'contents',
  'cross-references',
  'custom-numbered',
  'equation-numbers',
  'footnote-numbers',
  'heading-numbers',
  'list-numbers',
  'localize',
  'numbering-config'
])

function ignoresProse({name, kinds, syntax}: Suite['plugins'][number]): boolean {
  return skimmable.has(name) || !(kinds ?? syntax)
}

type Run = typeof survey

const plans = new WeakMap<VFile, Pick<Plan, 'lang'>>()

/** The book that a file is being read for, if it is read for an index. */
export function readFor(file: VFile): Pick<Plan, 'lang'> | undefined {
  return plans.get(file)
}

/** Reads other files as the pipeline that is compiling `current` would. */
export class Reader {
  readonly #byOptions = new Map<object, Reader>()

  constructor(
    readonly processor: Processor,
    readonly suite: Suite,
    readonly host: Host,
    readonly current: string | undefined
  ) {}

  read(plan: Plan, page: Pick<PlanEntry, 'file' | 'mdx'>, source: string): Chapter {
    return toChapter(this.take(plan, page, source, survey))
  }

  /** Takes a file through some phases. */
  take(plan: Plan, page: Pick<PlanEntry, 'file' | 'mdx'>, source: string, run: Run): Survey {
    return this.#for(plan).#take(plan, page, source, run)
  }

  /** The same pipeline, with the options that a book asks for. */
  #for({compiledWith}: Plan): Reader {
    if (!compiledWith) return this
    let reader = this.#byOptions.get(compiledWith)
    if (!reader) {
      const copy = this.processor()
      // A second `use` of the preset would merge its options with the first's.
      copy.use(function withBookOptions(this: Processor): undefined {
        for (const plugin of suiteOf(this)?.plugins ?? []) plugin.options = undefined
        remarkNumbering.call(this, compiledWith)
      })
      reader = new Reader(copy, suiteOf(copy.freeze()) as Suite, this.host, this.current)
      this.#byOptions.set(compiledWith, reader)
    }
    return reader
  }

  #take(plan: Plan, page: Pick<PlanEntry, 'file' | 'mdx'>, source: string, run: Run): Survey {
    const {host, suite} = this
    const mdx =
      page.mdx ?? host.readsAsMdx(page.file, {path: this.current ?? page.file, mdx: suite.mdx})
    const {body, matter} = splitFrontMatter(source)
    const {value, data} = host.dataForMatter
      ? {value: body, data: host.dataForMatter(matter)}
      : host.prepare(source, page.file)
    const readAs = (text: string): Survey => {
      const file = new VFile({path: page.file, value: text, data})
      plans.set(file, plan)
      const tree = this.#parse(file, mdx)
      host.finishOther?.(tree, file)
      return run(suite, tree, file)
    }
    if (!suite.plugins.every(ignoresProse)) return readAs(value)
    try {
      return readAs(skim(value))
    } catch {
      // What looked like prose was JavaScript, or the error needs its true line.
      return readAs(value)
    }
  }

  /** Hosts have one pipeline for `.md` and one for `.mdx`, and a book may have both kinds of file. */
  #parse(file: VFile, mdx: boolean): Root {
    if (!file.value) return {type: 'root', children: []}
    if (mdx === this.suite.mdx) return this.processor.parse(file) as Root
    const extensions = this.suite.syntax.extensions ?? []
    const mdastExtensions = this.suite.syntax.mdastExtensions ?? []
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
