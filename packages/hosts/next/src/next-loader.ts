import {createLoader} from './compile/loader.js'
import {type Facts, withAddresses} from './mdx/books.js'
import {rehypePlainLinks} from './mdx/links.js'

export default createLoader<Facts>({
  additions: ({facts}) => ({
    hostName: 'mdx',
    site: facts.books.length > 0 ? {ofFiles: withAddresses(facts)} : {},
    rehype: facts.basePath ? [[rehypePlainLinks, facts]] : []
  }),
  request: (session, context) => ({
    options: session.addTo(withOwnLists(context.getOptions().host.options))
  })
})

/**
 * `@next/mdx` puts a plugin in place of its name in `['remark-gfm', options]`. That list is still
 * in the config when a site is counted, and Turbopack takes a config only if it is JSON.
 */
function withOwnLists(options: Record<string, unknown> = {}): Record<string, unknown> {
  const copy = (value: unknown): unknown => (Array.isArray(value) ? value.map(copy) : value)
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, copy(value)]))
}
