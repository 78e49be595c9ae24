import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import type {Pluggable} from 'unified'

export const mathHint = 'Math is shown as TeX. To typeset it, run `npm install rehype-katex`.'

/** The optional peer, if it is installed. */
export async function loadKatex(): Promise<Pluggable | undefined> {
  try {
    return [(await import('rehype-katex')).default, {strict: 'ignore'}]
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND') return undefined
    throw error
  }
}

let styles: string | undefined

/** KaTeX's stylesheet with its fonts inside, so that a page works offline and can be moved. */
export function katexStyles(): string {
  if (styles) return styles
  const peer = createRequire(import.meta.url).resolve('rehype-katex')
  const file = createRequire(peer).resolve('katex/dist/katex.min.css')
  styles = readFileSync(file, 'utf8').replace(
    /src:url\(([^)]+\.woff2)\)[^;}]*/g,
    (_source, font: string) => {
      const data = readFileSync(path.join(path.dirname(file), font), 'base64')
      return `src:url(data:font/woff2;base64,${data}) format("woff2")`
    }
  )
  return styles
}
