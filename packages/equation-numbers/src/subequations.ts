import {block, type Item} from '@remark-numbering/core'
import type {RootContent} from 'mdast'
import type {Math as DisplayMath} from 'mdast-util-math'
import {type Family, key} from './found.js'
import type {Marking} from './marks.js'
import {mathNode} from './nodes.js'
import {idsOf, namesOf, numberedRows} from './rows.js'
import {cutUp} from './tex/cut.js'
import {type Group, scanTex, type Tex} from './tex/scan.js'

/** What a formula that is made of another node, or of a part of one, has from it. */
export interface Heritage {
  marking: Marking | undefined
  family?: Family | undefined
}

/** Gives the nodes that stand for a formula with `subequations`. Its marks go to the first. */
export function splitSubequations(
  node: DisplayMath,
  tex: Tex,
  marking: Marking | undefined,
  adopt: (node: DisplayMath, heritage: Heritage) => void
): RootContent[] {
  const nodes: RootContent[] = []
  const families = new Map<Group, Family>()
  const inherited = marking?.counted === false ? {ids: [], counted: false} : undefined

  for (const {source, group} of cutUp(node.value, tex)) {
    const math = mathNode('math', source, node)
    const own = nodes.length === 0 ? marking : inherited
    if (!group) {
      nodes.push(math)
      adopt(math, {marking: own})
      continue
    }
    const family = families.get(group) ?? familyOf(group, own)
    if (!families.has(group)) nodes.push(family.wrapper)
    families.set(group, family)
    family.wrapper.children.push(math)
    // It uses up a number only if one of its rows shows it.
    family.item.counted ||= !inherited && numberedRows(scanTex(source), false, true).length > 0
    adopt(math, {marking: inherited, family})
  }
  return nodes
}

function familyOf({labels}: Group, marking: Marking | undefined): Family {
  const {ids = [], ...attributes} = marking ?? {}
  const item: Item = {key, ...attributes, ...namesOf([...ids, ...idsOf(labels)]), counted: false}
  return {wrapper: block('div', {className: ['numbering-subequations']}, []), item}
}
