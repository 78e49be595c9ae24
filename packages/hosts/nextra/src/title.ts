import {fromRoot} from '@remark-numbering/book/internal'
import type {Session} from '@remark-numbering/next/internal'
import {withLabel} from '@remark-numbering/next/labels'
import type {Root} from 'hast'
import type {} from 'mdast-util-mdx'
import type {VFile} from 'vfile'
import {keys} from './page-map-types.js'

/** Numbers the `title` of a page's `metadata`, which Nextra has made of its front matter by now. */
export function rehypeTitle(session: Session): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const key = keys.page(fromRoot(session.setup.project, file.path))
    const label = Object.values(session.state.labels).find((locale) => key in locale)?.[key]
    const properties = tree.children
      .flatMap((node) => (node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : []))
      .flatMap((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || [])
      .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
      .filter(({id}) => id.type === 'Identifier' && id.name === 'metadata')
      .flatMap(({init}) => (init?.type === 'ObjectExpression' ? init.properties : []))
    for (const property of properties) {
      if (property.type !== 'Property') continue
      const {key: name, value} = property
      const isTitle = ('name' in name ? name.name : 'value' in name && name.value) === 'title'
      if (isTitle && value.type === 'Literal' && typeof value.value === 'string')
        property.value = {type: 'Literal', value: withLabel(value.value, label)}
    }
  }
}
