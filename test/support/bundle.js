import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {repository} from './folder.js'

/** Bundles modules for a browser, where a `node:` import is an error, as `m0`, `m1` and so on. */
export function browserBundle(names) {
  const contents = names.map((name, index) => `export * as m${index} from '${name}'`).join('\n')
  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir: `${repository}test`},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    charset: 'utf8',
    logLevel: 'error',
    write: false
  })
  return outputFiles[0].text
}

const browserBundleSize = (names) => gzipSync(browserBundle(names), {level: 9}).length

/** Headings, captions and references in English. */
export const smallSet = [
  'heading-numbers',
  'caption-numbers',
  'cross-references',
  'localize/lite'
].map((name) => `remark-numbering/${name}`)

export function addedBundleSize(names = 'remark-numbering') {
  const base = ['unified', 'remark-parse', 'remark-rehype']
  return browserBundleSize(base.concat(names)) - browserBundleSize(base)
}
