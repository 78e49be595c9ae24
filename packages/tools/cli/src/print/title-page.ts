import {unexpected} from '@remark-numbering/core/internal'
import type {Element} from 'hast'
import {element} from '../output/elements.js'

/** What a config, or a project, says of the whole book. */
export interface TitlePage {
  title?: string | undefined
  subtitle?: string | undefined
  authors?: readonly string[] | undefined
  date?: string | undefined
}

/** Has only the keys that are given. Throws if a value is no text. */
export function readTitlePage({author, ...others}: Record<string, unknown>): TitlePage {
  const text = (name: string, value: unknown): string => {
    if (typeof value === 'string') return value
    throw new Error(
      unexpected(value, name, name === 'author' ? 'a name, or a list of names' : 'a text')
    )
  }
  const given = Object.entries(others).filter(([, value]) => value !== undefined)
  return {
    ...Object.fromEntries(given.map(([name, value]) => [name, text(name, value)])),
    ...(author !== undefined && {authors: [author].flat().map((name) => text('author', name))})
  }
}

export function titlePageOf({title, subtitle, authors = [], date}: TitlePage): Element[] {
  const line = (name: string, text: string | undefined): Element[] =>
    text ? [element('p', {className: [`numbering-${name}`]}, text)] : []
  const lines = [
    ...(title ? [element('h1', {}, title)] : []),
    ...line('subtitle', subtitle),
    ...authors.flatMap((name) => line('author', name)),
    ...line('date', date)
  ]
  return lines.length > 0 ? [element('header', {className: ['numbering-title-page']}, lines)] : []
}
