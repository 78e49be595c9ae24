// A `_meta` file is run without packages, and Nextra's schema takes nothing in place of their values.
import {isRecord} from '@remark-numbering/core/internal'
import {isUnknown, spreadsUnknown} from '@remark-numbering/next/internal'

type Meta = Record<string, unknown>

/** What only a link or a title needs is left out. `onUnknown` is called for what may change the order. */
export function knownMeta(meta: unknown, onUnknown: () => void): Meta {
  if (spreadsUnknown(meta)) onUnknown()
  const entries = Object.entries(isRecord(meta) ? meta : {})
  return Object.fromEntries(entries.map(([name, entry]) => [name, knownEntry(entry, onUnknown)]))
}

/** Nextra takes a link for a page, if there is one of that name. */
const someLink = '#'

function knownEntry(entry: unknown, onUnknown: () => void): unknown {
  if (isUnknown(entry)) return {href: someLink}
  if (!isRecord(entry) || '$$typeof' in entry) return entry
  const {theme: _theme, href: _href, items, ...rest} = entry
  if (spreadsUnknown(entry) || [entry.type, entry.display].some(isUnknown)) onUnknown()
  return {
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => !isUnknown(value))),
    ...('href' in entry && {href: someLink}),
    // Those of a menu are no part of a sidebar.
    ...('items' in entry && {items: entry.type === 'menu' ? {} : knownMeta(items, onUnknown)})
  }
}
