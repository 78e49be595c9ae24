import path from 'node:path'
import {asHostSees, hasMdx, isMdxIn, type PageState, survey} from '@remark-numbering/core/internal'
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
  current: PageState,
  root: string,
  name: string,
  source: string
): Chapter {
  const {host, suite} = current
  const file = new VFile({
    path: path.resolve(root, name),
    ...asHostSees(host, current.file, source)
  })
  const mdx = isMdxIn(host, {path: current.file.path ?? name, mdx: suite.mdx}, name)
  const tree =
    mdx === suite.mdx ? (processor.parse(file) as Root) : parseAsOther(current, String(file))
  return toChapter(survey(suite, tree, file), name)
}

/** Hosts have one pipeline for `.md` and one for `.mdx`, and a book may have both kinds of file. */
function parseAsOther({suite}: PageState, source: string): Root {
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
