import {type Page, partsOf, type Spot, type Syntax, valueReader} from '@remark-numbering/core'
import type {Directives} from 'mdast-util-directive'

export const syntax: Syntax = {
  // A reference, a link to a fragment, and an empty link.
  marks: {lookUps: /:ref\[[^[\]`]*\](?:\{[^{}`]*\})?|\]\(\s*(?:<?#|$)|(?<![!\w^])\[\s*\]\(/},
  directives: {':ref': 'key'}
}

export type Form = 'label' | 'short' | 'number' | 'title' | 'full' | 'page'

export interface Style {
  form: Form
  lower: boolean
}

export function plainStyle(page: Page): Style {
  return {form: page.setting('referenceForm') === 'short' ? 'short' : 'label', lower: false}
}

const comma = /[,،、，]/
const toName = (typed: string): string => typed.trim().replace(/^#/, '')

function idsIn(label: string): string[] {
  if (!comma.test(label)) return [toName(label)]
  const named = label.split(comma).map(toName).filter(Boolean)
  return named.length > 0 ? [...new Set(named)] : ['']
}

/** Reads `:ref[a,b]{form=number case=lower}`. */
export function readReference(
  page: Page,
  node: Directives,
  spot: Spot
): {ids: string[]; style: Style} {
  const ids = idsIn(partsOf(node).label)
  const attributes = node.attributes ?? {}
  if (Object.keys(attributes).length === 0) return {ids, style: plainStyle(page)}

  const read = valueReader((reason) => {
    if (!spot.titleOf) page.warn('invalid-setting', reason, node)
  })
  read.keys(attributes, '`:ref` attribute', ['form', 'case'])
  const form =
    'form' in attributes &&
    read.keyword(attributes.form, 'form', ['label', 'short', 'number', 'title', 'full', 'page'])
  const lower = 'case' in attributes && read.keyword(attributes.case, 'case', ['lower'])
  return {ids, style: {form: form || plainStyle(page).form, lower: Boolean(lower)}}
}
