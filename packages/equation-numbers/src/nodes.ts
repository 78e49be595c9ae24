import type {ElementContent} from 'hast'
import type {Math as DisplayMath, InlineMath} from 'mdast-util-math'
import type {Definition as Macro} from './tex/source.js'

declare module 'mdast' {
  interface Data {
    /** The macros that a formula calls, as its page had defined them by then. */
    numberingMacros?: Macro[]
  }
}

export type AnyMath = DisplayMath | InlineMath

/** A math node as `remark-math` makes it. Its HTML is fixed at creation, so TeX changes by copy. */
export function mathNode<Type extends AnyMath['type']>(
  type: Type,
  value: string,
  like: AnyMath
): Extract<AnyMath, {type: Type}> {
  const children: ElementContent[] = [{type: 'text', value}]
  const code: ElementContent = {
    type: 'element',
    tagName: 'code',
    properties: {className: ['language-math', 'math-display']},
    children
  }
  const data =
    type === 'math' ? {hName: 'pre', hChildren: [code]} : {...like.data, hChildren: children}
  const meta = like.type === 'math' && like.meta ? {meta: like.meta} : {}
  return {type, value, ...meta, data, position: like.position} as Extract<AnyMath, {type: Type}>
}

export function setTex(node: AnyMath, value: string): void {
  if (value !== node.value) Object.assign(node, mathNode(node.type, value, node))
}
