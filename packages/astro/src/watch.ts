import path from 'node:path'
import type {Watcher} from './astro-types.js'

/** When a page of the book changes, tells the dev server that its other pages have too. */
export function refreshOnChange(watcher: Watcher, root: string): void {
  const isPage = (file: string): boolean => file.startsWith(root + path.sep) && /\.mdx?$/.test(file)
  // Our own events are `change` only, so they do not come back through `all`.
  watcher.on('all', (_event, changed) => {
    if (!isPage(changed)) return
    for (const [folder, names] of Object.entries(watcher.getWatched())) {
      const pages = names
        .map((name) => path.join(folder, name))
        .filter((file) => isPage(file) && file !== changed)
      for (const page of pages) watcher.emit('change', page)
    }
  })
}
