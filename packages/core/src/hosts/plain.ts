import type {Nodes} from 'mdast'
import type {VFile} from 'vfile'
import {splitFrontMatter} from '../input/front-matter.js'
import {isRecord} from '../input/values.js'
import {propertiesOf} from '../tree/nodes.js'
import type {Host} from './host.js'

/** A bare unified pipeline. Other hosts say where they differ from it. */
export function plainHost({data}: VFile): Host {
  return {
    name: 'plain',
    locale: undefined,
    pageLocale: undefined,
    frontMatter: [data.frontMatter, data.matter].find(isRecord),
    cutLines: () => 0,
    hidesMessages: false,
    pass: undefined,
    prints: true,
    misplacement: () => undefined,
    finishInline: (nodes) => nodes,
    marksCode: false,
    slugText,
    takeId: () => undefined,
    setId(node, id) {
      propertiesOf(node).id = id
    },
    isPartial: () => false,
    readsAsMdx: (_path, current) => current.mdx,
    prepare(source) {
      if (!data.matter) return {value: source, data: {}}
      const {body, matter} = splitFrontMatter(source)
      return {value: body, data: {matter}}
    }
  }
}

function slugText(node: Nodes): string {
  if (node.type === 'html') return ''
  if ('value' in node) return node.value
  if (!('children' in node)) return ''
  // A directive that nothing handles, such as the `:30` of `10:30`, is turned back into text.
  if (node.type === 'textDirective' && node.children.length === 0) return `:${node.name}`
  return node.children.map(slugText).join('')
}

export function isMdxPath(path: string): boolean {
  return path.endsWith('.mdx')
}

export function isUnderscored(path: string): boolean {
  return /(?:^|\/)_/.test(path)
}

export const byExtension: Host['readsAsMdx'] = (path, current) =>
  isMdxPath(path) === isMdxPath(current.path) ? current.mdx : isMdxPath(path)
