// Starlight compiles an untranslated page once, but each locale has its own numbers and addresses.
// So the page is compiled again for a locale, under the name of a file beside it that does not exist.
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {realPath} from '@remark-numbering/book/internal'
import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

const mark = /\.numbering-([^./\\]+)(?=\.\w+(?:\?|$))/

export function copyOf(file: string, locale: string): string {
  return file.replace(/\.\w+$/, (extension) => `.numbering-${locale}${extension}`)
}

/** The locale that a file is being compiled for, if it is a copy. */
export function localeOfCopy({history}: VFile): string | undefined {
  return mark.exec(history[0] ?? '')?.[1]
}

/** Gives a copy its real path back, for its book and its messages. */
export function remarkNumberingCopies(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'starlight-copies',
    host(host, file) {
      if (localeOfCopy(file)) file.path = file.path.replace(mark, '')
      return host
    }
  })
}

interface ViteContext {
  resolve(source: string, importer: string): Promise<{id: string} | null>
}

interface ViteServer {
  watcher: {on(event: 'change', listener: (file: string) => void): unknown}
  environments: Record<string, {moduleGraph: {onFileChange(file: string): void}}>
}

/** A Vite plugin that serves the copies of MDX files, and of the MDX files that those import. */
export function serveCopies(root: string): object {
  const originalOf = (id: string): string => id.replace(mark, '').replace(/\?.*/, '')
  const served = new Set<string>()
  return {
    name: 'remark-numbering:copies',
    enforce: 'pre',
    configureServer({watcher, environments}: ViteServer): void {
      watcher.on('change', (file) => {
        for (const copy of [...served].filter((id) => realPath(originalOf(id)) === realPath(file)))
          for (const {moduleGraph} of Object.values(environments)) moduleGraph.onFileChange(copy)
      })
    },
    async resolveId(this: ViteContext, source: string, importer = ''): Promise<string | undefined> {
      // Astro turns its own flag into another, and asks again.
      if (mark.test(source) && !source.includes('astroRenderContent')) {
        // The dev server also names files from the root.
        const ids = [source, path.posix.join(root, source)]
        return ids.find((id) => path.isAbsolute(id) && existsSync(originalOf(id)))
      }
      const locale = mark.exec(importer)?.[1]
      if (!locale || !source.endsWith('.mdx')) return undefined
      const partial = await this.resolve(source, originalOf(importer))
      return partial ? copyOf(partial.id, locale) : undefined
    },
    load: {
      filter: {id: mark},
      handler(id: string): string | undefined {
        if (!mark.test(id) || !existsSync(originalOf(id))) return undefined
        served.add(id)
        return readFileSync(originalOf(id), 'utf8')
      }
    }
  }
}
