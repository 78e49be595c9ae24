import type {Transform} from '@remark-numbering/core'
import type {Root, RootContent} from 'mdast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
import {readIfThere} from '../host/content.js'
import type {ContentOptions} from '../host/types.js'
import type {DocusaurusSite} from '../outline/site.js'

/** A reference, a directive that may name another element, or the import of a partial. */
const looksBeyond = /:ref\[|\[\]\(#|@\w+[:-]|\\@?(?:eq)?ref|^\s*:{3,}.*=|from\s*['"].*\.mdx?['"]/m

/**
 * A blog's lists show a teaser: the post up to its `truncate` marker. Where that may refer to what
 * follows, the whole post is numbered, and the rest is then cut off again.
 */
export function withTeasers(
  transform: Transform,
  processor: Processor,
  options: ContentOptions,
  site: DocusaurusSite
): Transform {
  return (tree, file) => {
    const teaser = String(file)
    const href = site.sourceOf(file.path)?.metadata.permalink
    if (!href) return transform(tree, file)
    const whole = site.compiler.preprocess(readIfThere(file.path), file.path, options)
    if (whole === teaser) return transform(tree, file)
    if (!looksBeyond.test(teaser) || !whole.startsWith(teaser)) {
      if (teaser.length < whole.length) site.markAsTeaser(file)
      return transform(tree, file)
    }

    file.value = whole
    const {children} = processor.parse(file) as Root
    const fold: RootContent = {type: 'thematicBreak'}
    const isBelow = ({position}: RootContent): boolean =>
      (position?.start.offset ?? 0) >= teaser.length
    const below = children.filter(isBelow)
    tree.children = [...children.filter((node) => !isBelow(node)), fold, ...below]
    transform(tree, file)
    file.value = teaser

    const cut = tree.children.splice(tree.children.indexOf(fold))
    tree.children.push(...cut.filter(({type}) => /^(?:footnoteD|d)efinition$/.test(type)))
    visit(tree, 'link', (node) => {
      if (node.url.startsWith('#')) node.url = href + node.url
    })
  }
}
