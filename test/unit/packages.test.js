import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {packageFolders as packages, repository} from '../support/folder.js'

const read = (name) => readFileSync(repository + name, 'utf8')
const withNode = packages.filter((name) =>
  /^(?:book$|readers\/projects$|hosts\/|tools\/)/.test(name)
)
const combiners = ['preset', ...withNode]
// It reads its own files, and is a plugin all the same.
withNode.push('citations')
const elementPlugins = [
  'boxes',
  'caption-numbers',
  'contents',
  'cross-references',
  'custom-numbered',
  'equation-numbers',
  'footnote-numbers',
  'heading-numbers',
  'list-numbers'
]

/** A package's source by path. */
function sourcesOf(name) {
  const files = readdirSync(`${repository}packages/${name}/src`, {recursive: true})
  return new Map(
    files
      .filter((file) => file.endsWith('.ts'))
      .map((file) => [file, read(`packages/${name}/src/${file}`)])
  )
}

function importsOf(name) {
  const source = [...sourcesOf(name).values()].join('')
  const matches = source.matchAll(
    /(?:\bfrom '|^import '|import\('|types="|resolve\(\s*'(?=@remark)|'(?=@citation-js))(@[\w-]+\/[\w-]+|[\w:-]+)/gm
  )
  return new Set(
    Array.from(matches, ([, module]) =>
      /^(?:mdast|hast|unist)$/.test(module) ? `@types/${module}` : module
    )
  )
}

test('each package declares what it imports, and no more', () => {
  for (const name of packages) {
    const {dependencies, peerDependencies} = JSON.parse(read(`packages/${name}/package.json`))
    const imported = [...importsOf(name)].filter((module) => !/^(?:node|astro):/.test(module))
    assert.equal(Object.keys({...dependencies, ...peerDependencies}).sort(), imported.sort(), name)
  }
})

test('plugins import no sibling, and only books, the command and integrations import from Node', () => {
  for (const name of packages) {
    const imported = [...importsOf(name)]
    if (!combiners.includes(name))
      assert.equal(
        imported.filter((module) =>
          /^@remark-numbering\/(?!(?:core|front-matter|raw-html)$)/.test(module)
        ),
        [],
        name
      )
    if (!withNode.includes(name))
      assert.not(
        imported.some((module) => module.startsWith('node:')),
        name
      )
  }
})

test('imports run from tools to hosts to the rest, and never back', () => {
  const rank = (folder) => ['hosts', 'tools'].indexOf(path.dirname(folder))
  for (const name of packages) {
    const imported = importsOf(name)
    for (const other of packages.filter((other) => rank(other) > rank(name)))
      assert.not(imported.has(`@remark-numbering/${path.basename(other)}`), `${name} → ${other}`)
  }
})

test('an element’s plugin needs only the public interface', () => {
  for (const name of elementPlugins)
    for (const [file, source] of sourcesOf(name))
      assert.not.match(source, '@remark-numbering/core/', `${name}/${file}`)
})

test('imports run one way in every package, types included', () => {
  for (const name of packages) {
    const sources = sourcesOf(name)
    const done = new Set()
    const follow = (file, way) => {
      assert.not(way.includes(file), `${name}: ${[...way, file].join(' → ')}`)
      if (done.has(file)) return
      for (const [, other] of sources.get(file).matchAll(/(?:from |import\(?) ?'(\..*)\.js'/g))
        follow(path.join(path.dirname(file), `${other}.ts`), [...way, file])
      done.add(file)
    }
    for (const file of sources.keys()) follow(file, [])
  }
})

const root = JSON.parse(read('package.json'))

test('the root has each library of the catalog, to depend on or to bundle', () => {
  const catalog = read('pnpm-workspace.yaml').matchAll(/^ {2}['"]?([@\w/-]+)['"]?: (\^.+)$/gm)
  for (const [, name, range] of catalog)
    assert.is(root.dependencies[name] ?? root.devDependencies[name], range, name)
})

// A dependency can change what a site's own packages resolve. Read docs/releasing.md before adding one.
test('the published package depends only on these', () => {
  assert.equal(Object.keys(root.dependencies), [
    '@types/hast',
    '@types/mdast',
    '@types/unist',
    'extend',
    'hast-util-to-html',
    'mdast-util-directive',
    'mdast-util-from-markdown',
    'mdast-util-phrasing',
    'mdast-util-to-hast',
    'mdast-util-to-markdown',
    'mdast-util-to-string',
    'micromark-core-commonmark',
    'micromark-factory-space',
    'micromark-factory-whitespace',
    'micromark-util-character',
    'micromark-util-decode-string',
    'micromark-util-symbol',
    'micromark-util-types',
    'parse-entities',
    'rehype-stringify',
    'remark-parse',
    'remark-rehype',
    'unified',
    'unist-util-visit',
    'vfile'
  ])
  assert.equal(Object.keys(root.peerDependencies), [
    '@astrojs/starlight',
    '@citation-js/core',
    '@citation-js/plugin-bibtex',
    '@citation-js/plugin-csl',
    'astro',
    'react',
    'rehype-katex'
  ])
  for (const name in root.peerDependencies)
    assert.ok(root.peerDependenciesMeta[name].optional, name)
})

test('the published types name no bundled library', () => {
  for (const file of readdirSync(`${repository}dist/types`, {recursive: true}))
    if (file.endsWith('.d.ts'))
      for (const [, name] of read(`dist/types/${file}`).matchAll(
        /(?:from |import[ (]|types=)['"]([^.'"]+)['"]/g
      ))
        assert.ok(
          name in root.dependencies || `@types/${name}` in root.dependencies,
          `${file}: ${name}`
        )
})

test('each bundled library has its licence beside it', () => {
  const licences = read('dist/THIRD-PARTY-LICENSES.md')
  const code = readdirSync(`${repository}dist`)
    .filter((file) => file.endsWith('.js'))
    .map((file) => read(`dist/${file}`))
  const bundled = new Set(
    code.join('\n').match(/(?<=^\/\/ .*node_modules\/)(?!.*node_modules)[^/]+/gm)
  )
  assert.ok(bundled.has('js-yaml'))
  assert.not(bundled.has('katex'))
  for (const name of bundled) assert.match(licences, `\n## ${name}`)
  assert.match(licences, /## js-yaml [^#]+Copyright[^#]+Permission is hereby granted/)
})

test.run()
