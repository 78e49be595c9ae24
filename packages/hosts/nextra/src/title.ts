import {fromRoot} from '@remark-numbering/book/internal'
import type {Session} from '@remark-numbering/next/internal'
import {withLabel} from '@remark-numbering/next/labels'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {metadataIn} from './metadata.js'
import {keys} from './page-map-types.js'

/** Numbers the `title` of a page's `metadata`, which Nextra has made of its front matter by now. */
export function rehypeTitle(session: Session): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const page = keys.page(fromRoot(session.setup.project, file.path))
    const label = Object.values(session.state.labels).find((locale) => page in locale)?.[page]
    for (const {key, property} of metadataIn(tree.children)) {
      const {value} = property
      if (key === 'title' && value.type === 'Literal' && typeof value.value === 'string')
        property.value = {type: 'Literal', value: withLabel(value.value, label)}
    }
  }
}
