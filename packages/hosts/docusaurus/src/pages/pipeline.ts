import {pluginOf} from '@remark-numbering/book/internal'
import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import remarkPandocSyntax from '@remark-numbering/pandoc-syntax'
import remarkNumbering from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import {citationsOf, siteDirectives} from '@remark-numbering/site-kit'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {isSilent, silent} from '../host/compiler.js'
import {isRewritten} from '../host/content.js'
import type {ContentKind, ContentOptions} from '../host/types.js'
import type {DocusaurusSite} from '../outline/site.js'
import {keepAdmonitions, ownSelectors} from './admonitions.js'
import {withTeasers} from './teasers.js'

/**
 * Adds our plugins to a content plugin's options. They go first, as a page must be counted as its
 * file is written: the index reads the files without the site's own plugins.
 */
export function withOurPlugins(
  kind: ContentKind,
  options: ContentOptions,
  site: () => DocusaurusSite
): ContentOptions {
  function remarkNumberingSite(this: Processor): Transformer<Root> | undefined {
    const transform = attach(this, options, site())
    if (!transform) return undefined
    const number = kind === 'blog' ? withTeasers(transform, this, options, site()) : transform
    const tryDirectives = siteDirectives.call(this, {data: silent, kept: ownSelectors(options)})
    return async (tree, file) => {
      // Each name is tried once, so that must be where its hint is printed.
      if (!isSilent(file)) await tryDirectives(tree, file)
      number(tree, file)
    }
  }
  return {
    ...options,
    beforeDefaultRemarkPlugins: [
      remarkNumberingSite,
      ...(options.beforeDefaultRemarkPlugins ?? [])
    ],
    beforeDefaultRehypePlugins: [rehypeNumbering, ...(options.beforeDefaultRehypePlugins ?? [])]
  }
}

/** Adds the whole suite to a processor that is being frozen, and gives its transform. */
export function attach(
  processor: Processor,
  options: ContentOptions,
  site: DocusaurusSite
): Transform | undefined {
  const {setup} = site
  const transform = remarkNumbering.call(processor, setup.preset)
  if (setup.pandoc) remarkPandocSyntax.call(processor)
  for (const [plugin, settings] of citationsOf(setup, site.compiler.context.siteDir).plugins)
    plugin.call(processor, settings)
  describeHost(processor, options, site)
  pluginOf(site.index).call(processor)
  return transform
}

function describeHost(processor: Processor, options: ContentOptions, site: DocusaurusSite): void {
  const {compiler} = site
  const {i18n, siteConfig} = compiler.context
  registerService(processor, {
    name: 'docusaurus',
    hostName: 'docusaurus',
    host: (host, {path}) => ({
      ...host,
      // The dev server does not name its locale in the environment.
      locale: i18n.localeConfigs[i18n.currentLocale]?.htmlLang ?? i18n.currentLocale,
      rewrites(key) {
        const page = site.sourceOf(path)
        return page !== undefined && isRewritten(page, key)
      },
      slugKeepsCase: siteConfig.markdown.anchors?.maintainCase,
      readsAsMdx: (file) => compiler.isMdx(file),
      prepare: (source, file) => ({
        data: {
          ...host.prepare('', file).data,
          frontMatter: site.sourceOf(file)?.metadata.frontMatter ?? {}
        },
        value: compiler.preprocess(source, file, site.pluginOf(file)?.options ?? options)
      })
    }),
    phases: (page) => keepAdmonitions(page, options)
  })
}
