import type {Nodes} from 'mdast'
import type {VFile} from 'vfile'
import {isRecord} from '../input/values.js'
import {propertiesOf} from '../tree/nodes.js'
import type {Host} from './host.js'

/** A bare unified pipeline. Other hosts say where they differ from it. */
export function plainHost({data}: VFile): Host {
  const cutKey = ['matter', 'frontmatter'].find((key) => isRecord(data[key]))
  return {
    name: 'plain',
    locale: undefined,
    pageLocale: undefined,
    frontMatter: [data.frontMatter, data.matter, data.frontmatter].find(isRecord),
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
    dataForMatter: cutKey ? (matter) => ({[cutKey]: matter}) : undefined,
    prepare: (source) => ({value: source, data: {}})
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
