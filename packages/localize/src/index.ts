import {type Phases, register, type Transform} from '@remark-numbering/core'
import {checkOptions, type PageState, rejectOption, stateOf} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {collectors} from './collect.js'
import {type Chosen, configure} from './configure.js'
import type {Locale} from './locale.js'
import {addTables, readLocale, type Tables, Translator} from './tables.js'

export interface Options {
  /** A BCP 47 tag or an English name. Without a language, labels are bare numbers. */
  doclang?: string | undefined
  /** Texts by table, locale and key. The table `std` holds the labels. */
  localization?: Record<string, Record<string, Record<string, string>>> | undefined
}

/** Gives the page a language, and resolves `:localize[table:key]`. */
export default function remarkLocalize(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  checkOptions(options, ['doclang', 'localization'])
  const locale =
    options?.doclang === undefined
      ? undefined
      : readLocale(options.doclang, 'doclang', rejectOption)
  const tables: Tables = new Map()
  addTables(tables, options?.localization ?? {}, rejectOption)
  // Most pages have no tables of their own, and share a translator with its looked-up words.
  const shared = new WeakMap<Locale, Translator>()
  return register(this, {
    name: 'localize',
    options,
    syntax: {directives: {'::doclang': 'key', ':::localization': 'data', ':localize': 'key'}},
    phases: (page) => phases(stateOf(page), locale, tables, shared)
  })
}

function phases(
  page: PageState,
  locale: Locale | undefined,
  fromOptions: Tables,
  shared: WeakMap<Locale, Translator>
): Phases {
  const own: Tables = new Map()
  const layers = [own, fromOptions]
  let chosen: Chosen = {locale}
  return {
    configure() {
      chosen = configure(page, locale, own)
      if (!chosen.locale) return
      const translator =
        (own.size === 0 && shared.get(chosen.locale)) || new Translator(chosen.locale, layers)
      if (own.size === 0) shared.set(chosen.locale, translator)
      page.language = translator
    },
    collect: collectors(page, layers),
    render() {
      const {language} = page
      if (!(language instanceof Translator) || language.hasLabels) return
      // A page that only has a `lang`, or only uses its own tables, lacks nothing.
      const needsNames = page.records.some(({item, number, linked}) =>
        item.depth ? linked && number : number || item.term
      )
      const hasNoEffect = chosen.isExplicit && layers.every((layer) => layer.size === 0)
      if (!needsNames && !hasNoEffect) return
      const reason = `There are no built-in labels for \`${language.tag}\`; add yours with \`:::localization[std]{merge=yes}\` or the \`localization\` option`
      page.warn('unsupported-language', reason, chosen.at)
    }
  }
}
