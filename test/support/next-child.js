// Stands for Next in a site's folder: it loads the config, and runs the loader for MDX on some files.
// The config may also export `components`, `describe(page)` and `report()`, which add to the result,
// and `meanwhile(compile)`, which runs once the pages are compiled.
import assert from 'node:assert/strict'
import {readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {labels} from 'remark-numbering/next/outline'

const [resourceQuery, ...names] = process.argv.slice(2)
const load = (name) => import(pathToFileURL(createRequire(path.resolve('-')).resolve(name)))

const site = await load('./next.config.mjs')
const {turbopack} = await site.default('phase-production-build', {})
const [entry] = Object.entries(turbopack.rules)
  .filter(([glob]) => glob.includes('mdx'))
  .flatMap(([, rules]) => [rules].flat()[0].loaders)
assert.deepEqual(
  entry.options,
  JSON.parse(JSON.stringify(entry.options)),
  'Turbopack takes only JSON'
)
const loader = (await load(entry.loader)).default

function compile(name, source = readFileSync(name, 'utf8')) {
  const resourcePath = path.resolve(name)
  return new Promise((resolve, reject) => {
    const context = {
      context: path.dirname(resourcePath),
      resourcePath,
      resourceQuery,
      // Turbopack passes only JSON.
      getOptions: () => JSON.parse(JSON.stringify(entry.options)),
      async: () => (error, code) => (error ? reject(error) : resolve(String(code))),
      cacheable() {},
      addDependency() {}
    }
    loader.call(context, source)
  })
}

for (const name of names) {
  const code = (await compile(name))
    .replace(/^import .*\.css.;$/m, '')
    .replace(/(from ['"])@\//g, `$1${pathToFileURL('.')}/`)
    .replace(/(from .*\.mdx?)(?=['"])/g, '$1.mjs')
  writeFileSync(`${name}.mjs`, code)
}

await site.meanwhile?.(compile)

const generated = await load(turbopack.resolveAlias['remark-numbering/next/outline'])
Object.assign(labels, generated.labels)
const pages = {}
for (const name of names) {
  const page = await load(`./${name}.mjs`)
  const html = renderToStaticMarkup(createElement(page.default, {components: site.components}))
  pages[name] = {html, ...(await site.describe?.(page))}
}
const result = {pages, outlines: generated.outlines, report: await site.report?.()}
writeFileSync('result.json', JSON.stringify(result))
