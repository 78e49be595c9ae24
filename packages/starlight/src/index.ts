import {pathToFileURL} from 'node:url'
import {type Choice, prepareSetup, requireVersion} from '@remark-numbering/astro/internal'
import {
  givenOptions,
  readSiteOptions,
  type SiteOptions,
  type SuiteOptions
} from '@remark-numbering/book/internal'
import {integrationFor, middlewareId} from './integration.js'
import type {PluginContext, StarlightPlugin} from './starlight-types.js'

export interface Options extends SuiteOptions, Pick<Choice, 'mdx'> {
  /**
   * Numbers the site as one book, whose outline is the sidebar.
   * @default false
   */
  book?: boolean | SiteOptions | undefined
}

/** A Starlight plugin that numbers each page as an article, or all of them as a book. */
export default function numbering(options?: Readonly<Options> | null): StarlightPlugin {
  // Now, as an older Starlight rejects the plugin before it calls any hook.
  requireVersion(pathToFileURL('./'), '@astrojs/starlight', '0.32')
  const {book, mdx, ...settings} = givenOptions(options)
  const outline = readSiteOptions(book)
  const setup = prepareSetup({
    ...settings,
    doctype: settings.doctype ?? (outline ? 'book' : 'article')
  })

  return {
    name: 'remark-numbering',
    hooks: {
      'config:setup'(hookContext) {
        const context = hookContext as PluginContext
        context.addIntegration(integrationFor(setup, outline, mdx))
        // Last, so that other middleware finds titles and labels as they were typed.
        if (outline) context.addRouteMiddleware({entrypoint: middlewareId, order: 'post'})
      }
    }
  }
}
