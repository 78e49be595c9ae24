// The one place that knows where Turbopack keeps its cache.
import {existsSync, readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import type {Setup} from '../setup.js'
import {writeGenerated} from './generated.js'

/**
 * Clears a cache that was made without the suite, or with other options. Turbopack would first run
 * its loaders as they were then, and that of Fumadocs keeps the first options that it gets.
 */
export function clearOtherCache(
  {project, folder}: Setup,
  mode: 'dev' | 'build',
  distDir: string
): void {
  const cache = path.resolve(project, distDir, mode === 'dev' ? 'dev/cache' : 'cache')
  // The folder is named after the options. The note of it lies in the cache, which CI may restore alone.
  const [note, name] = [path.join(cache, 'remark-numbering'), path.basename(folder)]
  if (existsSync(note) && readFileSync(note, 'utf8') === name) return
  rmSync(path.join(cache, 'turbopack'), {recursive: true, force: true})
  writeGenerated(note, name)
}
