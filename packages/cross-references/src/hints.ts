import type {Hint, Hints, Page, Place} from '@remark-numbering/core'
import type {Nodes, Text} from 'mdast'
import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'

const pandocReader = 'Pandoc’s syntax needs `remark-numbering/pandoc`, or `--pandoc` in the command'
const pattern = /(?<![\w\\])@(?:(\p{L}+[:-][\w:.-]*\w)|(\p{L}+)$)|(?<!\\)\\[a-zC]*ref\b/gu
const latexReference = /^\\(?:eqref|ref|[cC]ref|autoref)\{([^\s{}]+)\}/

/** Hints at Pandoc's and LaTeX's references to ids that the page has. */
export function hints(page: Page): Hints {
  return {
    text: {
      pattern,
      hint([, cited, prefix], place, ahead) {
        if (cited) return ofCitation(page, cited, place.node)
        return prefix ? ofSplitCitation(page, prefix, place) : ofLatex(page, ahead, place.node)
      }
    }
  }
}

/** A component gets its attributes as they are typed. One named `code` is there to be shown so. */
export function hintAtAttributes(page: Page, node: MdxJsxFlowElement | MdxJsxTextElement): void {
  for (const prop of node.attributes) {
    if (!('name' in prop) || prop.name === 'code' || typeof prop.value !== 'string') continue
    const [typed] = /(?<![\\`]):ref\[[^[\]\n]{1,200}\]/.exec(prop.value) ?? []
    const reason = `Unexpected \`${typed}\` in the attribute \`${prop.name}\`, where it stays as it is; move it to the text in or beside \`<${node.name}>\``
    if (typed) page.hint('near-miss', reason, prop.position ? prop : node)
  }
}

function isKnown(page: Page, id: string, at: Nodes): boolean {
  return page.find(id, {inLink: false, titleOf: undefined}, at) !== undefined
}

function writeInstead(what: string, meant: string): Hint {
  const reason = `Unexpected ${what}; write \`${meant}\`, as ${pandocReader}`
  return {ruleId: 'other-syntax', reason}
}

function ofCitation(page: Page, cited: string, at: Nodes): Hint | undefined {
  const id = [cited, cited.replace(/^./, (first) => first.toLowerCase())].find((id) =>
    isKnown(page, id, at)
  )
  return id ? writeInstead(`\`@${cited}\``, `:ref[${id}]`) : undefined
}

/** Another's `remark-directive` takes the `:a` of `@fig:a`. */
function ofSplitCitation(
  page: Page,
  prefix: string,
  {node, parent}: Place<Text>
): Hint | undefined {
  const siblings: Nodes[] = parent?.node.children ?? []
  const next = siblings[siblings.indexOf(node) + 1]
  if (next?.type !== 'textDirective') return undefined
  const hint = ofCitation(page, `${prefix}:${next.name}`, next)
  return hint && {...hint, at: next}
}

function ofLatex(page: Page, ahead: string, at: Nodes): Hint | undefined {
  const [typed, id = ''] = latexReference.exec(ahead) ?? []
  if (!typed || !isKnown(page, id, at)) return undefined
  const form = /^\\(?:eq)?ref/.test(typed) ? '{form=number}' : ''
  return writeInstead(`\`${typed}\` outside math`, `:ref[${id}]${form}`)
}
