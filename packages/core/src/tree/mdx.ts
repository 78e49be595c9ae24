import type {Nodes, RootContent} from 'mdast'

export function isExpression(node: Nodes): boolean {
  return /^mdx(?:Text|Flow)Expression$/.test(node.type)
}

export function isComment(node: Nodes): boolean {
  return isExpression(node) && 'value' in node && /^\s*\/\*.*\*\/\s*$/s.test(node.value)
}

const flowTypes: Record<string, string> = {
  mdxJsxTextElement: 'mdxJsxFlowElement',
  mdxTextExpression: 'mdxFlowExpression'
}

/** JSX and expressions alone in a paragraph become blocks, as they do in MDX's compiler. */
export function unravel(node: RootContent): RootContent[] {
  if (node.type !== 'paragraph' || node.data?.directiveLabel) return [node]
  const content = node.children.filter((child) => child.type !== 'text' || child.value.trim())
  if (content.length === 0 || !content.every(({type}) => type in flowTypes)) return [node]
  return content.map((child) => ({...child, type: flowTypes[child.type]}) as RootContent)
}
