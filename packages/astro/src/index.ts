import {createRequire} from 'node:module'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import remarkBook, {type Options as BookOptions, withDigest} from '@remark-numbering/book'
import remarkNumbering, {type Options as PresetOptions} from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import {type Pluggable, unified} from 'unified'
import type {Config, Integration, SetupContext, Watcher} from './astro-types.js'
import {describePages, type Site} from './pages.js'
import {addPlugins, type Choice} from './processor.js'
import {refreshOnChange} from './watch.js'

export interface Options extends PresetOptions, Choice {
  /** Numbers these pages as one book. `root` starts from the site's root. */
  book?: BookOptions | undefined
}

/** Sets up the remark and rehype plugins and the stylesheet in an Astro or Starlight site. */
export default function numbering(options?: Readonly<Options> | null): Integration {
  const {book, processor, ...settings} = options ?? {}
  if (processor !== undefined && processor !== 'keep')
    throw new TypeError(`Unexpected \`processor\` \`${processor}\`, expected \`'keep'\` or nothing`)
  // A wrong option stops the config now, rather than each page later.
  unified().use(remarkNumbering, settings).freeze()
  const site: Site = {sourceFolder: '', i18n: undefined}
  let bookRoot: string | undefined

  return {
    name: 'remark-numbering',
    hooks: {
      async 'astro:config:setup'(hookContext) {
        const context = hookContext as SetupContext
        const remarkPlugins: Pluggable[] = [[remarkNumbering, settings], describePages(site)]
        if (book) {
          bookRoot = path.resolve(fileURLToPath(context.config.root), book.root ?? '.')
          remarkPlugins.push([remarkBook, withDigest({...book, root: bookRoot})])
        }
        await addPlugins(context, {remarkPlugins, rehypePlugins: [rehypeNumbering]}, {processor})
        const stylesheet = createRequire(import.meta.url).resolve(
          '@remark-numbering/preset/style.css'
        )
        context.injectScript('page-ssr', `import ${JSON.stringify(stylesheet)}`)
      },
      // Starlight sets the locales, and may come after us.
      'astro:config:done'(context) {
        const {srcDir, i18n} = (context as {config: Config}).config
        Object.assign(site, {sourceFolder: fileURLToPath(srcDir), i18n})
      },
      'astro:server:setup'(context) {
        if (bookRoot)
          refreshOnChange((context as {server: {watcher: Watcher}}).server.watcher, bookRoot)
      }
    }
  }
}
