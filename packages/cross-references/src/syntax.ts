import {type Page, partsOf, type Spot, type Syntax} from '@remark-numbering/core'
import {type Complain, checkKeys, decodeUrl, readKeyword} from '@remark-numbering/core/internal'
import type {Directives} from 'mdast-util-directive'

export const syntax: Syntax = {directives: {':ref': 'key'}}

export type Form = 'label' | 'number' | 'title' | 'full'

export interface Style {
  form: Form
  lower: boolean
}

export const plainStyle: Style = {form: 'label', lower: false}

/** Reads `:ref[a,b]{form=number case=lower}`. */
export function readReference(
  page: Page,
  node: Directives,
  spot: Spot
): {ids: string[]; style: Style} {
  const attributes = node.attributes ?? {}
  const only = node.children.length === 1 ? node.children[0] : undefined
  // Most references are one plain id.
  const isPlain = only?.type === 'numberingLiteral' && /^[\w:.-]+$/.test(only.value)
  if (isPlain && Object.keys(attributes).length === 0) return {ids: [only.value], style: plainStyle}

  const ids = partsOf(node)
    .label.split(/[,،、，]/)
    .map((id) => id.trim().replace(/^#/, ''))
  const complain: Complain = (reason) => {
    if (!spot.titleOf) page.warn('invalid-setting', reason, node)
  }
  checkKeys(attributes, '`:ref` attribute', ['form', 'case'], complain)
  const form =
    'form' in attributes &&
    readKeyword(attributes.form, 'form', ['label', 'number', 'title', 'full'], complain)
  const lower = 'case' in attributes && readKeyword(attributes.case, 'case', ['lower'], complain)
  const named = ids.filter(Boolean)
  return {
    ids: named.length > 0 ? [...new Set(named)] : [''],
    style: {form: form || 'label', lower: Boolean(lower)}
  }
}

/** The id that a link such as `[](#id)` or `[](page.md#id)` names. */
export function linkedId(url: string): string | undefined {
  if (!url.includes('#')) return undefined
  return decodeUrl(url.startsWith('#') ? url.slice(1) : `./${url}`)
}
