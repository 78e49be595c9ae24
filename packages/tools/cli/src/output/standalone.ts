import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Element, ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Converted} from '../convert/index.js'
import {katexStyles} from '../convert/math.js'
import {bookStyles, pageReferenceStyles} from '../print/styles.js'
import {element} from './elements.js'
import {paperStyles} from './paper-styles.js'

export interface PageLink {
  rel: 'prev' | 'contents' | 'next'
  href: string
  text: string
}

export interface Extras {
  links?: readonly PageLink[] | undefined
  preview?: boolean | undefined
  /** The author's stylesheets. */
  css?: readonly string[] | undefined
  /** It has no source, and says so, so that a later run may replace it. */
  isGenerated?: boolean | undefined
  /** It holds a whole book. */
  isBook?: boolean | undefined
}

export const generator = '<meta name="generator" content="remark-numbering">'

const newline: ElementContent = {type: 'text', value: '\n'}

function lines(...nodes: ElementContent[]): ElementContent[] {
  return [newline, ...nodes.flatMap((node) => [node, newline])]
}

const raw = (value: string): ElementContent => ({type: 'raw', value})

const {resolve} = createRequire(import.meta.url)

function navigation(links: readonly PageLink[]): Element {
  const anchors = links.map(({rel, href, text}) => element('a', {rel: [rel], href}, text))
  return element('nav', {className: ['numbering-pages']}, lines(...anchors))
}

/** Puts content into a whole page that needs no other file but its images. */
export function wholePage(
  {content, language, title, heading, math}: Converted,
  {links = [], css = [], preview, isGenerated, isBook}: Extras
): string {
  const styles =
    (math === 'katex' ? katexStyles() : '') +
    paperStyles +
    readFileSync(resolve('@remark-numbering/preset/style.css'), 'utf8') +
    pageReferenceStyles +
    (isBook ? bookStyles : '')
  const head: ElementContent[] = [
    element('meta', {charSet: 'utf-8'}),
    element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    element('title', {}, title),
    ...[styles, ...css].map((sheet) => element('style', {}, sheet))
  ]
  if (isGenerated) head.push(raw(generator))
  if (preview) {
    const script = readFileSync(resolve('@remark-numbering/preview'), 'utf8')
    head.push(element('script', {type: 'module'}, script))
  }
  const top = heading ? [element('h1', {}, heading)] : []
  const body = [element('main', {}, lines(...top, raw(content)))]
  if (links.length > 0) body.push(navigation(links))
  const html = element(
    'html',
    {lang: language.tag, dir: language.direction},
    lines(element('head', {}, lines(...head)), element('body', {}, lines(...body)))
  )
  return toHtml([{type: 'doctype'}, newline, html], {allowDangerousHtml: true})
}
