import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {repository} from './folder.js'

/** Bundles modules for a browser, where a `node:` import is an error, and gives the gzipped size. */
export function browserBundleSize(names) {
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
  return gzipSync(outputFiles[0].contents, {level: 9}).length
}

export function addedBundleSize() {
  const base = ['unified', 'remark-parse', 'remark-rehype']
  return browserBundleSize([...base, 'remark-numbering']) - browserBundleSize(base)
}
