// Where generated Markdown goes, and how it starts.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {splitUrl} from '@remark-numbering/core/internal'
import {generatedMark, identityOf} from '@remark-numbering/site-kit'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {fileAt} from '../addresses.js'
import type {Arguments} from '../arguments.js'
import type {Text} from '../files.js'
import type {BookPlan} from '../input/book.js'
import {withoutSettings} from './front-matter.js'

const asMarkdown = (name: string): string => name.replace(/(?:\.[^./\\]+)?$/, '.md')

/** Points links to the book's `.qmd` files, and the like, at their `.md`. */
export function linkMarkdown({pages}: BookPlan): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    visit(tree, (node) => {
      if (node.type !== 'link' && node.type !== 'definition') return
      const [name, rest] = splitUrl(node.url)
      if (pages.has(fileAt(name, path.dirname(file.path ?? '')) ?? ''))
        node.url = asMarkdown(name) + rest
    })
  }
}

const frontMatter = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?:.*(?:\r\n?|\n))*?\1[ \t]*(?:\r\n?|\n|$)/

function startsWithByteOrderMark(file: string): boolean {
  // A pipe cannot be read twice.
  return identityOf(file) !== undefined && readFileSync(file, 'utf8').startsWith('\ufeff')
}

/** The output for a source, without our settings and with the mark after its front matter. */
export function markdownOutput(
  args: Arguments,
  book: BookPlan | undefined,
  source: string,
  markdown: string
): Text {
  const outDir = args['out-dir']
  const named = args.output === '-' ? undefined : args.output
  const name =
    book && outDir ? path.join(outDir, asMarkdown(path.relative(book.root, source))) : named
  // From the output, so that it is the same wherever the command runs.
  const origin =
    source === '-' ? 'standard input' : path.relative(path.dirname(name ?? '.'), source)

  const [typed = ''] = frontMatter.exec(markdown) ?? []
  const eol = /\r\n?|\n/.exec(markdown)?.[0] ?? '\n'
  const content = [
    startsWithByteOrderMark(source) ? '\ufeff' : '',
    withoutSettings(typed).replace(/[^\r\n]$/, `$&${eol}`),
    generatedMark(origin.replaceAll(path.sep, '/')) + eol,
    markdown.slice(typed.length)
  ]
  return {path: name ?? '', content: content.join('')}
}
