/** A language, with the keys that tables are searched by, the most specific first. */
export interface Locale {
  tag: string
  /** Each has a script, so `zh-TW` reaches `zh-Hant` and never `zh`, which is `zh-Hans`. */
  keys: [string, ...string[]]
  direction: 'ltr' | 'rtl'
}

const letters = [...'abcdefghijklmnopqrstuvwxyz']
const rightToLeftScripts = /^(?:Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/
const scripts = ['Arab', 'Cyrl', 'Deva', 'Guru', 'Hans', 'Hant', 'Latn', 'Mong']
/** Tags that English has a name of their own for, such as `Brazilian Portuguese`. */
const dialects =
  'de-AT de-CH en-AU en-CA en-GB en-US es-419 es-ES es-MX fr-CA fr-CH nl-BE pt-BR pt-PT zh-Hans zh-Hant'.split(
    ' '
  )

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= create()
    return value
  }
}

const fold = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\p{M}\s]/gu, '')
    .toLowerCase()
const namesOf = (type: Intl.DisplayNamesType): Intl.DisplayNames =>
  new Intl.DisplayNames('en', {type, fallback: 'none'})
const extend = (codes: string[]): string[] =>
  codes.flatMap((code) => letters.map((letter) => code + letter))

/** `Intl` goes from code to name only, so the way back is to ask it about every code. */
function codesByName(type: Intl.DisplayNamesType, codes: string[]): Map<string, string> {
  const names = namesOf(type)
  return new Map(
    codes.flatMap((code): Array<[string, string]> => {
      const name = names.of(code)
      return name ? [[fold(name), code]] : []
    })
  )
}

const languageNames = once(() => namesOf('language'))
const commonLanguages = once(() =>
  codesByName('language', [...extend(letters), ...dialects, 'fil'])
)
const rareLanguages = once(() => codesByName('language', extend(extend(letters))))
const regions = once(() =>
  codesByName('region', [...extend(letters).map((code) => code.toUpperCase()), '419'])
)
const scriptNames = once(() => codesByName('script', scripts))

function fromTag(tag: string): Locale | undefined {
  try {
    const locale = new Intl.Locale(tag)
    if (!locale.language || !languageNames().of(locale.language)) return undefined
    const {script = ''} = locale.maximize()
    const general = `${locale.language}-${script}`
    const regional = locale.region ? `${general}-${locale.region}` : general
    const variants = locale.baseName
      .split('-')
      .slice(1 + Number(Boolean(locale.script)) + Number(Boolean(locale.region)))
    return {
      tag: locale.baseName,
      keys: [...new Set([[regional, ...variants].join('-'), regional, general])] as Locale['keys'],
      direction: rightToLeftScripts.test(script) ? 'rtl' : 'ltr'
    }
  } catch {
    return undefined
  }
}

/** `French`, `French (Canada)`, `Chinese (Traditional, Taiwan)`. */
function fromName(typed: string): Locale | undefined {
  const [name = '', ...details] = fold(typed).split(/[(),]/).filter(Boolean)
  const language = commonLanguages().get(name) ?? rareLanguages().get(name)
  const script = details.flatMap((detail) => scriptNames().get(detail) ?? [])
  const region = details.flatMap((detail) => regions().get(detail) ?? [])
  const isKnown = language && script.length + region.length === details.length
  return isKnown ? fromTag([language, ...script, ...region].join('-')) : undefined
}

const parsed = new Map<string, Locale>()
const maxLength = 100

/** Reads a BCP 47 tag or an English name, in any letter case. */
export function parseLocale(typed: unknown): Locale | undefined {
  if (typeof typed !== 'string' || typed.length > maxLength) return undefined
  const locale = parsed.get(typed) ?? fromTag(typed.trim().replaceAll('_', '-')) ?? fromName(typed)
  // Bounded, as documents choose the keys.
  if (locale && parsed.size < 1000) parsed.set(typed, locale)
  return locale
}

export function commonLanguageNames(): string[] {
  return Array.from(commonLanguages().values(), (code) => languageNames().of(code) ?? code)
}

/** `German` for `Deutsch`. */
export function englishName(ownName: string): string | undefined {
  const tag = Intl.DisplayNames.supportedLocalesOf(extend(letters)).find(
    (own) => fold(new Intl.DisplayNames(own, {type: 'language'}).of(own) ?? '') === fold(ownName)
  )
  return tag && languageNames().of(tag)
}
