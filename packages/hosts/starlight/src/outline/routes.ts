// Which pages each locale has, and where Starlight serves them.
import path from 'node:path'
import type {Config, Entry} from '@remark-numbering/astro/internal'
import type {StarlightConfig} from '../starlight-types.js'

export interface Route {
  /** Starlight's id, with the locale. */
  id: string
  /** The same without the locale, as the sidebar's config has it. The home page's is empty. */
  slug: string
  /** From the locale's folder. */
  path: string
  href: string
  entry: Entry
  /** The page has no translation, so the default locale's is shown. */
  isFallback: boolean
}

export interface Locale {
  /** Its folder, or `root`. */
  name: string
  lang: string
  routes: Route[]
  drafts: Route[]
}

/** The default locale comes first. */
export function localesOf(
  entries: readonly Entry[],
  {locales = {root: {}}, defaultLocale}: StarlightConfig,
  astro: Config,
  folder: string
): Locale[] {
  const split = (name: string): [locale: string, rest: string] => {
    const [first = '', ...rest] = name.split('/')
    return first !== 'root' && Object.hasOwn(locales, first)
      ? [first, rest.join('/')]
      : ['root', name]
  }
  const routeOf = (entry: Entry, locale: string, isFallback: boolean): Route => {
    const slug = entry.id === 'index' ? '' : split(entry.id)[1]
    const id = locale === 'root' ? slug : [locale, slug].filter(Boolean).join('/')
    const [, inLocale] = split(path.relative(folder, entry.file).replaceAll(path.sep, '/'))
    return {id, slug, path: inLocale, href: hrefOf(id, astro), entry, isFallback}
  }
  const ownRoutes = (locale: string, draft: boolean): Route[] =>
    entries
      .filter(({id, data}) => split(id)[0] === locale && (data.draft === true) === draft)
      .map((entry) => routeOf(entry, locale, false))

  const first = defaultLocale.locale ?? 'root'
  const originals = ownRoutes(first, false)
  return [...new Set([first, ...Object.keys(locales)])].map((name) => {
    const own = ownRoutes(name, false)
    const translated = new Set(own.map(({slug}) => slug))
    const fallbacks = originals
      .filter(({slug}) => !translated.has(slug))
      .map(({entry}) => routeOf(entry, name, true))
    const lang = locales[name]?.lang ?? defaultLocale.lang ?? 'en'
    return {name, lang, routes: [...own, ...fallbacks], drafts: ownRoutes(name, true)}
  })
}

function hrefOf(id: string, {base, build, trailingSlash}: Config): string {
  const parts = id
    .replace(/(?:^|\/)index$/, '')
    .normalize()
    .split('/')
    .filter(Boolean)
    .map(encodeURIComponent)
  const top = base.replace(/\/$/, '')
  if (build.format === 'file') return `${top}/${parts.join('/') || 'index'}.html`
  const page = [top, ...parts].join('/')
  return trailingSlash === 'never' ? page || '/' : `${page}/`
}
