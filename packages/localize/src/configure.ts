import {type Place, partsOf} from '@remark-numbering/core'
import {
  type Context,
  type DataItem,
  readBoolean,
  readDataBody
} from '@remark-numbering/core/internal'
import type {Nodes} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {decodeString} from 'micromark-util-decode-string'
import {type Locale, parseLocale} from './locale.js'
import {addTables, readLocale, type Tables} from './tables.js'

export interface Chosen {
  locale: Locale | undefined
  /** Where the document chose it. */
  at?: Pick<Nodes, 'position'>
  /** It was chosen for this suite, not with the `lang` that a site may have for other uses. */
  isExplicit?: boolean
}

/** Reads a page's language and tables from the host, front matter and directives. */
export function configure(
  context: Context,
  fromOptions: Locale | undefined,
  tables: Tables
): Chosen {
  const {page, host, document, messages} = context
  let chosen: Chosen = {
    locale:
      parseLocale(host.pageLocale) ??
      fromOptions ??
      parseLocale(host.defaults?.doclang) ??
      parseLocale(host.locale)
  }
  const choose = (value: unknown, name: string, at: Pick<Nodes, 'position'>): void => {
    const locale = readLocale(value, name, messages.complainAt(at))
    if (locale) chosen = {locale, at, isExplicit: name === 'doclang'}
  }

  for (const name of ['doclang', 'lang']) {
    const {value, at} = document.frontMatter(name) ?? {}
    // Front matter's values are read as strings.
    if (!at || !value || /^(?:null|~|false)$/i.test(typeof value === 'string' ? value : ''))
      continue
    choose(value, name, at)
    break
  }
  const localization = document.frontMatter('localization')
  if (localization) addTables(tables, localization.value, messages.complainAt(localization.at))

  const declared = new Set(['std'])
  for (const place of page.select('::doclang', ':::localization')) {
    const node = place.node as Directives
    if (node.name === 'localization') readTable(context, place, tables, declared)
    else {
      choose(partsOf(node).label, 'doclang', node)
      page.remove(place)
    }
  }
  return chosen
}

function isLocaleItem({value, items}: DataItem): boolean {
  return !value && items.every((entry) => entry.value !== undefined && entry.items.length === 0)
}

function readTable(context: Context, place: Place, tables: Tables, declared: Set<string>): void {
  const node = place.node as Directives
  const complain = context.messages.complainAt(node)
  const name = partsOf(node).label
  const merges = readBoolean(node.attributes?.merge ?? false, 'merge', complain)
  const items = readDataBody(
    context,
    place,
    'locales, each with a list of `- key: text` under it',
    isLocaleItem
  )

  if (!name)
    complain(
      'Unexpected `:::localization` without a name, expected one like `:::localization[mylib]`'
    )
  else if (declared.has(name) && !merges)
    complain(
      `Unexpected second table \`${name}\`; add \`{merge=yes}\` to extend the first`,
      'duplicate-table'
    )
  else {
    declared.add(name)
    addTables(tables, {[name]: {}}, complain)
    for (const item of items) {
      const entries = Object.fromEntries(
        item.items.map(({key, value = ''}) => [key, decodeString(value)])
      )
      addTables(tables, {[name]: {[item.key]: entries}}, context.messages.complainAt(item.node))
    }
  }
}
