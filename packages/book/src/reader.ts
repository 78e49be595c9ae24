import {type Host, hasMdx, type Suite, survey} from '@remark-numbering/core/internal'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {type Chapter, toChapter} from './chapter.js'
import type {Plan, PlanEntry} from './plan.js'

const plans = new WeakMap<VFile, Pick<Plan, 'lang'>>()

/** The book that a file is being read for, if it is read for an index. */
export function readFor(file: VFile): Pick<Plan, 'lang'> | undefined {
  return plans.get(file)
}

/** Reads other files as the pipeline that is compiling `current` would, without rendering them. */
export class Reader {
  constructor(
    readonly processor: Processor,
    readonly suite: Suite,
    readonly host: Host,
    readonly current: string | undefined
  ) {}

  read(plan: Plan, page: Pick<PlanEntry, 'file' | 'mdx'>, source: string): Chapter {
    const {host, suite} = this
    const mdx =
      page.mdx ?? host.readsAsMdx(page.file, {path: this.current ?? page.file, mdx: suite.mdx})
    const file = new VFile({path: page.file, ...host.prepare(source, page.file)})
    plans.set(file, plan)
    return toChapter(survey(suite, this.#parse(file, mdx), file))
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
