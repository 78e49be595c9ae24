import type {Page} from '../page/page.js'
import type {Placed} from '../tree/place.js'
import {pandocReader} from './other-syntax.js'

const reference = /^\\(?:eqref|ref|[cC]ref|autoref)\{([^\s{}]+)\}/
const environment = /^\\begin\{(?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?\}/

/** Advice on a LaTeX command outside math, at the start of some text. */
export function adviceOnLatex(page: Page, text: string, at: Placed): string | undefined {
  const [begin] = environment.exec(text) ?? []
  if (begin)
    return `Unexpected \`${begin}\` outside math; put a line \`$$\` before it and after its \`\\end\`, as ${pandocReader}`
  const [typed, id = ''] = reference.exec(text) ?? []
  if (!typed || !page.find(id, {inLink: false, titleOf: undefined}, at)) return undefined
  const form = /^\\(?:eq)?ref/.test(typed) ? '{form=number}' : ''
  return `Unexpected \`${typed}\` outside math; write \`:ref[${id}]${form}\`, as ${pandocReader}`
}
