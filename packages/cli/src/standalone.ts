import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Element, ElementContent, Properties, Root} from 'hast'
import {katexStyles} from './math.js'
import type {PageFacts} from './page-facts.js'
import {paperStyles} from './paper-styles.js'

const newline: ElementContent = {type: 'text', value: '\n'}

function element(
  tagName: string,
  properties: Properties,
  content: ElementContent[] | string = []
): Element {
  const children = typeof content === 'string' ? [{type: 'text' as const, value: content}] : content
  return {type: 'element', tagName, properties, children}
}

function lines(...nodes: ElementContent[]): ElementContent[] {
  return [newline, ...nodes.flatMap((node) => [node, newline])]
}

/** Puts content into a whole page that needs no other file but its images. */
export function wholePage(
  content: Root,
  {language, title, heading, hasMath}: PageFacts,
  hasKatex: boolean
): Root {
  const suiteStyles = readFileSync(
    createRequire(import.meta.url).resolve('@remark-numbering/preset/style.css'),
    'utf8'
  )
  const head = lines(
    element('meta', {charSet: 'utf-8'}),
    element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    element('title', {}, title),
    element('style', {}, (hasMath && hasKatex ? katexStyles() : '') + paperStyles + suiteStyles)
  )
  const top = heading ? [element('h1', {}, heading), newline] : []
  const main = element('main', {}, [
    newline,
    ...top,
    ...(content.children as ElementContent[]),
    newline
  ])
  const html = element(
    'html',
    {lang: language.tag, dir: language.direction},
    lines(element('head', {}, head), element('body', {}, lines(main)))
  )
  return {type: 'root', children: [{type: 'doctype'}, newline, html]}
}
