import {readdirSync, readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {repository} from '../support/folder.js'

const read = (name) => readFileSync(repository + name, 'utf8')
const packages = readdirSync(`${repository}packages`)
const combiners = ['preset', 'cli', 'astro']

function importsOf(name) {
  const files = readdirSync(`${repository}packages/${name}/src`, {recursive: true}).filter((file) =>
    file.endsWith('.ts')
  )
  const source = files.map((file) => read(`packages/${name}/src/${file}`)).join('')
  const matches = source.matchAll(
    /(?:\bfrom '|import\('|types="|resolve\(\s*'(?=@remark))(@[\w-]+\/[\w-]+|[\w:-]+)/g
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
    const imported = [...importsOf(name)].filter((module) => !module.startsWith('node:'))
    assert.equal(Object.keys({...dependencies, ...peerDependencies}).sort(), imported.sort(), name)
  }
})

test('plugins import no sibling, and only `book`, `cli` and `astro` import from Node', () => {
  for (const name of packages) {
    const imported = [...importsOf(name)]
    if (!combiners.includes(name))
      assert.equal(
        imported.filter((module) => /^@remark-numbering\/(?!core$)/.test(module)),
        [],
        name
      )
    assert.is(
      imported.some((module) => module.startsWith('node:')),
      ['book', 'cli', 'astro'].includes(name),
      name
    )
  }
})

test('the root depends on exactly the catalog', () => {
  const catalog = Array.from(
    read('pnpm-workspace.yaml').matchAll(/^ {2}['"]?([@\w/-]+)['"]?: (\^.+)$/gm),
    (match) => match.slice(1)
  )
  assert.equal(JSON.parse(read('package.json')).dependencies, Object.fromEntries(catalog))
})

test.run()
