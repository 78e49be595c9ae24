import type {Nodes, Root} from 'hast'
import type {VFile} from 'vfile'

const verbatim = /^(?:code|pre|kbd|samp|tt|script|style|math)$/
const inline = /^(?:a|b|del|em|i|span|strong|sub|sup)$/
const signs: Record<string, string> = {'---': '—', '--': '–', '...': '…'}
const opensAfter = /[\s([{—–\-/"'“‘]/

/** Pandoc's dashes, ellipses and quotes. `around` has the characters before and after the text. */
export function punctuate(text: string, [before, after] = [' ', ' '], typed = ''): string {
  return text.replace(/---?|\.\.\.|["']/g, (found, at: number) => {
    if (typed.includes(`\\${found[0]}`)) return found
    if (found in signs) return signs[found] as string
    const next = text.slice(at + 1) + after
    const opens = opensAfter.test(text[at - 1] ?? before) && /^[^\s,;:!?)\]]/.test(next)
    if (found === '"') return opens ? '“' : '”'
    return opens && !/^\d\ds/.test(next) ? '‘' : '’'
  })
}

/** Runs on HTML, so that ids are made of the titles as they were typed. It must run before KaTeX. */
export function rehypePunctuation(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file)
    let before = ' '
    let openTags = 0
    const visit = (node: Nodes, next: Nodes | undefined): void => {
      if (node.type === 'raw') {
        for (const [, slash, tag = ''] of node.value.matchAll(/<(\/?)(\w+)/g))
          if (verbatim.test(tag)) openTags = Math.max(0, openTags + (slash ? -1 : 1))
      } else if (node.type === 'text') {
        const {start, end} = node.position ?? {}
        const typed = source.slice(start?.offset ?? 0, end?.offset ?? 0)
        const isAddress = /^(?:\w+:\/\/|www\.)\S+$/.test(node.value)
        if (!openTags && !isAddress)
          node.value = punctuate(node.value, [before, next ? 'x' : ' '], typed)
        before = node.value.at(-1) ?? before
      } else if (node.type === 'element' && verbatim.test(node.tagName)) before = 'x'
      else if ('children' in node) {
        if (node.type === 'element' && !inline.test(node.tagName)) before = ' '
        for (const [index, child] of node.children.entries()) visit(child, node.children[index + 1])
      }
    }
    visit(tree, undefined)
  }
}
