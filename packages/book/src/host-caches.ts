// Hosts cache a page by its own file, but a book's page also depends on all the others.
import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {listFiles} from './files.js'
import {type Options, readOptions} from './options.js'

/** A book's options with a digest of its files, for hosts whose cache follows plugin options. */
export function withDigest(options: Options): Options & {digest: string} {
  const settings = readOptions(options)
  const {chapters, appendices} = listFiles(settings)
  const hash = createHash('sha1')
  for (const name of [...chapters, ...appendices]) {
    hash.update(`\0${name}\0`)
    try {
      hash.update(readFileSync(path.resolve(settings.root, name)))
    } catch {
      // The plugin reports it.
    }
  }
  return {...options, digest: hash.digest('hex')}
}

interface DocusaurusPlugin {
  name: string
  configureWebpack(): object
}

/** A Docusaurus plugin that recompiles a book's pages when any file under its root changes. */
export function docusaurusBook(options: Options): () => DocusaurusPlugin {
  const {root} = readOptions(options)
  const loader = fileURLToPath(new URL('./loader.js', import.meta.url))
  return () => ({
    name: 'remark-numbering-book',
    configureWebpack: () => ({
      module: {
        rules: [
          {
            test: /\.mdx?$/,
            include: [process.cwd(), root],
            enforce: 'post',
            use: [{loader, options: {root}}]
          }
        ]
      }
    })
  })
}
