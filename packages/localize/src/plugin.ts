import type {Transform} from '@remark-numbering/core'
import type {ReadMatterKey} from '@remark-numbering/core/internal'
import {
  type Context,
  checkOptions,
  latexClass,
  registerService,
  rejectOption,
  type ServicePhases
} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {collectors} from './collect.js'
import {type Chosen, configure} from './configure.js'
import {type Locale, parseLocale} from './locale.js'
import {addTables, readLocale, type Tables} from './tables.js'
import {type PlainLanguage, Translator} from './translator.js'
import type {Words} from './words.js'

export interface Options {
  /** A BCP 47 tag or an English name. Without a language, labels are bare numbers. */
  doclang?: string | undefined
  /** Texts by table, locale and key. The table `std` holds the labels. */
  localization?: Record<string, Record<string, Record<string, string>>> | undefined
}

/** What makes the full plugin large. */
interface BuiltIn {
  languages: readonly Words[]
  readMatterKey?: ReadMatterKey
}

export function localize(
  processor: Processor,
  options: Readonly<Options> | null | undefined,
  builtIn: BuiltIn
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
  return registerService(processor, {
    name: 'localize',
    options,
    withOptions: (merged: Options) => localize(processor, merged, builtIn),
    ...(builtIn.readMatterKey && {readMatterKey: builtIn.readMatterKey}),
    syntax: {
      marks: {},
      directives: {'::doclang': 'key', ':::localization': 'data', ':localize': 'key'}
    },
    languageOf: (plain) => Translator.fromJSON(plain as PlainLanguage, builtIn.languages),
    phases: (_page, context) => phases(context, locale, tables, shared, builtIn.languages)
  })
}

function phases(
  context: Context,
  locale: Locale | undefined,
  fromOptions: Tables,
  shared: WeakMap<Locale, Translator>,
  languages: readonly Words[]
): ServicePhases {
  const {page, host, elements} = context
  const own: Tables = new Map()
  const fromBook: Tables = new Map()
  addTables(fromBook, host.defaults?.localization ?? {}, (reason) =>
    page.warn('invalid-setting', reason)
  )
  const layers = fromBook.size > 0 ? [own, fromOptions, fromBook] : [own, fromOptions]
  let chosen: Chosen = {locale}
  return {
    language(settings) {
      chosen = configure(context, locale, own)
      if (latexClass(settings)) chosen.locale ??= parseLocale('en')
      if (!chosen.locale) return undefined
      const isShared = own.size + fromBook.size === 0
      const translator =
        (isShared && shared.get(chosen.locale)) || new Translator(chosen.locale, layers, languages)
      if (isShared) shared.set(chosen.locale, translator)
      return translator
    },
    collect: collectors(context, layers),
    render() {
      const {language} = page
      if (!(language instanceof Translator) || language.hasLabels) return
      // A page that only has a `lang`, or only uses its own tables, lacks nothing.
      const needsNames = elements.records.some(({item, number, linked}) =>
        item.depth ? linked && number : number || item.term
      )
      const hasNoEffect = chosen.isExplicit && layers.every((layer) => layer.size === 0)
      if (!needsNames && !hasNoEffect) return
      const reason = `There are no built-in labels for \`${language.tag}\`; add yours with \`:::localization[std]{merge=yes}\` or the \`localization\` option`
      page.warn('unsupported-language', reason, chosen.at)
    }
  }
}
