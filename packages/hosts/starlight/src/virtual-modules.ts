// Only a module that Vite makes can import `astro:content`, so these hand it to our own code.
import {fileURLToPath} from 'node:url'

export const middlewareId = 'virtual:remark-numbering/starlight-route'
const contentId = 'virtual:remark-numbering/content'
/** The collection that the plugin adds to the site's. */
export const collection = 'remarkNumbering'

/** A file beside this one, as an import names it. */
export const sibling = (name: string): string =>
  JSON.stringify(fileURLToPath(new URL(`./${name}.js`, import.meta.url)))

/**
 * A Vite plugin that serves the route middleware. It also gives starlight-llms-txt, which takes
 * titles straight from the collection, an `astro:content` in which they have their numbers.
 */
export function serveModules(warnsOfOrder: boolean): object {
  const start = `import * as content from 'astro:content'
import {numberEntries, numberRoutes} from ${sibling('starlight-route')}
`
  const modules: Record<string, string> = {
    [`\0${middlewareId}`]: `${start}export const onRequest = numberRoutes(content, '${collection}', ${warnsOfOrder})`,
    [`\0${contentId}`]: `${start}export * from 'astro:content'
export const getCollection = numberEntries(content, '${collection}')`
  }
  // Vite before 6.3 ignores `filter`, so the handlers check the id too.
  return {
    name: 'remark-numbering:modules',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      filter: {id: /^(?:virtual:remark-numbering\/|astro:content$)/},
      handler(id: string, importer = ''): string | undefined {
        if (id === middlewareId) return `\0${id}`
        const isLlms =
          id === 'astro:content' && importer.includes('/node_modules/starlight-llms-txt/')
        return isLlms ? `\0${contentId}` : undefined
      }
    },
    load: {filter: {id: /virtual:remark-numbering\//}, handler: (id: string) => modules[id]}
  }
}
