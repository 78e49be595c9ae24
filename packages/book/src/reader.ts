import path from 'node:path'
import {hasMdx, type Survey, survey} from '@remark-numbering/core/internal'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {type Chapter, toChapter} from './chapter.js'

/** Reads a chapter as the pipeline that is compiling `current` would, without rendering it. */
export function readChapter(
  processor: Processor,
  current: Survey,
  root: string,
  name: string,
  source: string
): Chapter {
  const {host, suite} = current
  const file = new VFile({
    path: path.resolve(root, name),
    ...host.prepare(source)
  })
  const mdx = host.readsAsMdx(name, {path: current.page.file.path ?? name, mdx: suite.mdx})
  const tree =
    mdx === suite.mdx ? (processor.parse(file) as Root) : parseAsOther(current, String(file))
  return toChapter(survey(suite, tree, file), name)
}

/** Hosts have one pipeline for `.md` and one for `.mdx`, and a book may have both kinds of file. */
function parseAsOther({suite}: Survey, source: string): Root {
  const extensions = suite.syntax.extensions ?? []
  const mdastExtensions = suite.syntax.mdastExtensions ?? []
  return suite.mdx
    ? fromMarkdown(source, {
        extensions: extensions.filter((extension) => !hasMdx(extension.text)),
        mdastExtensions
      })
    : fromMarkdown(source, {
        extensions: [mdxjs(), ...extensions],
        mdastExtensions: [mdxFromMarkdown(), ...mdastExtensions]
      })
}
