import {byHand, type Choice, Setup} from '@remark-numbering/astro/internal'
import {
  givenOptions,
  readSiteBooks,
  requireVersion,
  type SiteOptions,
  type SuiteOptions
} from '@remark-numbering/site-kit'
import {integrationFor} from './integration.js'
import type {PluginContext, StarlightPlugin} from './starlight-types.js'
import {middlewareId} from './virtual-modules.js'

export interface Options extends SuiteOptions, Pick<Choice, 'mdx'> {
  /**
   * Numbers the site as one book, whose outline is the sidebar, or as several.
   * @default false
   */
  book?: boolean | SiteOptions | readonly SiteOptions[] | undefined
}

/** A Starlight plugin that numbers each page as an article, or all of them as a book. */
export default function numbering(options?: Readonly<Options> | null): StarlightPlugin {
  // Now, as an older Starlight rejects the plugin before it calls any hook.
  requireVersion('.', '@astrojs/starlight', '0.32', byHand)
  const {book, ...settings} = givenOptions(options)
  const books = readSiteBooks(book)
  const setup = new Setup({
    ...settings,
    processor: 'keep',
    doctype: settings.doctype ?? (books.length > 0 ? 'book' : 'article')
  })

  return {
    name: 'remark-numbering',
    hooks: {
      'config:setup'(hookContext) {
        const context = hookContext as PluginContext
        context.addIntegration(integrationFor(setup, books))
        if (books.length > 0) context.addRouteMiddleware({entrypoint: middlewareId, order: 'post'})
      }
    }
  }
}
