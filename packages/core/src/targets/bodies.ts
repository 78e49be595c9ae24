import type {RootContent} from 'mdast'

/** A fresh copy of a rendered body, without what a page can hold only once. */
export function copyBody(body: readonly RootContent[], keepsIds: boolean): RootContent[] {
  return body.flatMap((node): RootContent[] => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') return []
    const {children, position: _, ...rest} = node as RootContent & {children?: RootContent[]}
    const twin = structuredClone(rest) as RootContent
    if (!keepsIds) delete twin.data?.hProperties?.id
    Object.assign(twin, twin.data?.numberingCopy)
    return [children ? ({...twin, children: copyBody(children, keepsIds)} as RootContent) : twin]
  })
}
