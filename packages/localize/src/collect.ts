import {type Collectors, partsOf, text} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Nodes} from 'mdast'
import type {Tables} from './tables.js'
import {Translator} from './translator.js'

export function collectors({page, messages}: Context, layers: readonly Tables[]): Collectors {
  function translate(table: string, key: string, at: Nodes): string | undefined {
    const {language} = page
    const tables = (): string[] => ['std', ...layers.flatMap((layer) => [...layer.keys()])]
    if (!(language instanceof Translator)) {
      page.warn(
        'no-language',
        `Cannot localize \`${key}\` without a language; set \`doclang\`, as in \`::doclang[en]\``,
        at
      )
    } else if (table === 'std' || layers.some((layer) => layer.has(table))) {
      const result = language.lookUp(table, key)
      if (result !== undefined) return result
      const hint = messages.suggest(key, () =>
        language.sources(table).flatMap((entries) => [...entries.keys()])
      )
      page.warn(
        'missing-translation',
        `Cannot find \`${key}\` for \`${language.tag}\` in the table \`${table}\`${hint || '; add it there'}`,
        at
      )
    } else {
      const hint =
        messages.suggest(table, tables) || `; define it with \`:::localization[${table}]\``
      page.warn('unknown-table', `Unexpected table \`${table}\`${hint}`, at)
    }
    return undefined
  }

  return {
    // While collecting, so that titles and slugs have the translated text.
    ':localize'(node, place) {
      if (node.children.length === 0) return
      const {label} = partsOf(node)
      const colon = label.indexOf(':')
      const key = label.slice(colon + 1).trim()
      page.replace(
        place,
        text(translate(colon < 0 ? 'std' : label.slice(0, colon).trim(), key, node) ?? key)
      )
    }
  }
}
