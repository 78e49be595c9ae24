import path from 'node:path'
import {decodeUrl} from '@remark-numbering/core/internal'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {Failure} from './failure.js'

export interface BookPlan {
  /** The deepest folder that holds all files. */
  root: string
  /** Where each file's page goes, by the file's absolute path, in reading order. */
  outputs: Map<string, string>
}

export function planBook(files: readonly string[], outDir: string, extension: string): BookPlan {
  const inputs = [...new Set(files.map((file) => path.resolve(file)))]
  let root = path.dirname(inputs[0] as string)
  const isOutside = (file: string): boolean => path.relative(root, file).startsWith(`..${path.sep}`)
  while (inputs.some(isOutside)) root = path.dirname(root)

  const sources = new Map<string, string>()
  for (const input of inputs) {
    const {dir, name} = path.parse(path.relative(root, input))
    const output = path.join(outDir, dir, name + extension)
    const other = sources.get(output)
    if (other)
      throw new Failure(
        `Both \`${path.relative('.', other)}\` and \`${path.relative('.', input)}\` would be written to \`${output}\``,
        2
      )
    sources.set(output, input)
  }
  return {root, outputs: new Map(Array.from(sources, ([output, input]) => [input, output]))}
}

/** Points links to the book's files, both references and the author's own, at their pages. */
export function linkPages({outputs}: BookPlan): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const folder = path.dirname(path.resolve(file.path))
    visit(tree, (node) => {
      if (node.type !== 'link' && node.type !== 'definition') return
      const [, target = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(node.url) ?? []
      if (target && outputs.has(path.resolve(folder, decodeUrl(target))))
        node.url = `${target.replace(/\.[^./]+$/, '')}.html${rest}`
    })
  }
}
