import {pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {packageFolders, repository, temporaryFolder} from '../support/folder.js'
import {installers, pack, succeed, tarball} from '../support/install.js'

const tools = `${repository}test/node_modules/.bin`

const program = `
import remarkNumbering, {type Options} from 'remark-numbering'
import numbering from 'remark-numbering/astro'
import remarkBook, {readBook} from 'remark-numbering/book'
import {type AbstractNumbering, register} from 'remark-numbering/core'
import withNumbering from 'remark-numbering/docusaurus'
import headingNumbers from 'remark-numbering/heading-numbers'
import localize from 'remark-numbering/localize'
import remarkPandoc from 'remark-numbering/pandoc'
import 'remark-numbering/preview'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import rehypeNumbering from 'remark-numbering/rehype'
import starlightNumbering from 'remark-numbering/starlight'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'

function mine(this: Processor) {
  return register(this, {name: 'mine', phases: () => ({collect: {heading: (node) => void node.depth}})})
}
const options: Options = {numbering: {merge: false, headings: (parts) => String(parts.length)}}
unified().use(remarkParse).use(remarkNumbering, options).use(remarkQuarkdown).use(mine)
  .use(remarkBook, {chapters: ['*.md']}).use(remarkRehype).use(rehypeNumbering)
unified().use(headingNumbers).use(localize, {doclang: 'de'})
numbering({doclang: 'en'})
starlightNumbering({book: {parts: true}, preview: true})
withNumbering({title: 'A'}, {book: true, pandoc: true})
export const [chapter] = readBook({chapters: ['*.md']}, {remarkPlugins: [remarkPandoc]})
export const first: AbstractNumbering | undefined = new VFile().data.numbering?.targets[0]?.numbering
// @ts-expect-error: no such type of document.
export const wrong: Options = {doctype: 'novel'}
`

function assertCommandWorks(folder) {
  const log = succeed(
    folder,
    ['npx', '--no', '--', 'remark-numbering', '--standalone', '--lang', 'de'],
    {input: '![](a "x")\n\n$y$'}
  )
  assert.match(log, /\.numbering-label.*Abbildung\u00a01.*math-inline.*npm install rehype-katex/s)
}

const sources = {tarball, 'git URL': () => `git+${pathToFileURL(repository)}`}

for (const [name, source] of Object.entries(sources)) {
  test(`the ${name} installs with a working command and types`, () => {
    const folder = temporaryFolder({'package.json': '{"type": "module"}', 'program.ts': program})
    succeed(folder, ['npm', 'install', source()])
    assertCommandWorks(folder)
    succeed(folder, [
      `${repository}node_modules/.bin/tsc`,
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'program.ts'
    ])
  })
}

const composed = `
import remarkNumbering from 'remark-numbering'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'

const names = 'numbering-config heading-numbers caption-numbers custom-numbered localize cross-references contents equation-numbers footnote-numbers list-numbers boxes'
const small = await Promise.all(names.split(' ').map((name) => import('remark-numbering/' + name)))
for (const plugins of [small.map((module) => module.default), [remarkNumbering]]) {
  const processor = unified().use(remarkParse).use(plugins).use(small[4].default, {doclang: 'de'})
  const file = new VFile('# A\\n\\n![](a "x")')
  processor.runSync(processor.parse(file), file)
  console.log(file.data.numbering.targets.map(({label}) => label).join())
}
`

/** They bring older majors of libraries that we use. Mermaid's parser imports one that it does not declare. */
const neighbours = [
  '@mermaid-js/parser@1.1.0',
  'gray-matter@4.0.3',
  'renderkid@3.0.0',
  'micromatch@4.0.8'
]

// As a direct dependency, langium would have its own libraries hoisted first.
const overrides = {langium: '4.2.3'}
const manifest = JSON.stringify({type: 'module', overrides, pnpm: {overrides}})

/** Uses that parser, and prints what an undeclared import of each library would get there. */
const site = `
import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {parse} from '@mermaid-js/parser'

console.log((await parse('pie', 'pie\\n"a": 1')).$type)
const {resolve} = createRequire(import.meta.resolve('@mermaid-js/parser'))
for (const name of 'vscode-jsonrpc vscode-languageserver-types js-yaml htmlparser2 entities picomatch strip-ansi'.split(' ')) {
  const manifest = resolve.paths(name).map((folder) => folder + '/' + name + '/package.json').find(existsSync)
  console.log(name, JSON.parse(readFileSync(manifest, 'utf8')).version)
}
`

for (const [name, install] of Object.entries(installers)) {
  test(`installed with ${name}, it changes nothing that a site resolves, and the small plugins compose`, () => {
    const [without, folder] = [[], [tarball(), 'unified', 'remark-parse', 'vfile']].map((ours) => {
      const files = {'package.json': manifest, 'index.js': composed, 'site.js': site}
      const project = temporaryFolder(files)
      succeed(project, [...install, ...neighbours, ...ours])
      return project
    })
    assert.is(succeed(folder, ['node', 'site.js']), succeed(without, ['node', 'site.js']))
    assert.is(
      succeed(folder, ['node', 'index.js']),
      'Abschnitt\u00a01,Abbildung\u00a01.1\n'.repeat(2)
    )
    assertCommandWorks(folder)
  })
}

function lint(file) {
  succeed(repository, [`${tools}/publint`, '--strict', file])
  // The stylesheet has no types to find.
  succeed(repository, [
    `${tools}/attw`,
    file,
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'style.css'
  ])
}

test('publint and are-the-types-wrong accept the package', () => lint(tarball()))

test('each workspace package builds and packs alone, and they install together', () => {
  const folder = temporaryFolder({'package.json': '{}'})
  const files = pack(packageFolders)
  for (const file of files) succeed(repository, [`${tools}/publint`, '--strict', file])
  succeed(folder, ['npm', 'install', ...files])
  assertCommandWorks(folder)
})

test('`remark-cli` runs the plugin', () => {
  const log = succeed(
    `${repository}test`,
    [`${tools}/remark`, '--no-color', '--use', 'remark-numbering=doclang:"en"'],
    {input: '# A\n\n:::theorem\nB[^: c] :ref[a]\n:::'}
  )
  assert.match(log, /^# <a id="a"><\/a>1 A\n\nTheorem\. B\[\^note-1\] \[Section\u00a01\]/)
})

test.run()
