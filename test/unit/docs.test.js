import {execFileSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from '../support/command.js'
import {packageFolders, repository, temporaryFolder, writeFiles} from '../support/folder.js'
import {createProcessor, en, markdownParser, pipelines, render} from '../support/render.js'

const read = (name) => readFileSync(path.join(repository, name), 'utf8')
const pages = [
  'README.md',
  ...readdirSync(`${repository}docs`).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : []
  ),
  ...packageFolders.map((name) => `packages/${name}/README.md`)
]

const scripts = temporaryFolder()
symlinkSync(`${repository}test/node_modules`, `${scripts}/node_modules`)

const blockNames = /^(?:p|h\d|li|div|figure|figcaption|aside|nav|pre|tr)$/

/** What a reader sees, a line for each block. */
function visibleText(node) {
  if (node.type === 'text') return node.value
  if (node.tagName === 'img') return `[${node.properties.alt}]`
  const inner = node.children.map(visibleText).join('')
  return blockNames.test(node.tagName) && node.tagName !== 'pre' ? `\n${inner}\n` : inner
}

const tidy = (text) =>
  text
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n')

function checkMarkdown(input, output) {
  const result = render(input.value, en, input.meta ? pipelines[input.meta] : {})
  assert.equal(result.rules, [])
  if (output.lang === 'json') assert.equal(result.targets, JSON.parse(output.value))
  else
    assert.is(tidy(output.lang === 'html' ? result.html() : visibleText(result.tree)), output.value)
}

async function checkScript({value, meta}, name) {
  if (meta) return assert.is(`${value}\n`, read(meta.replace('file=', '')))
  writeFiles(scripts, {[name]: value})
  const {options, remarkPlugins} = await import(pathToFileURL(path.join(scripts, name)))
  if (options?.numbering) createProcessor({options}).freeze()
  if (remarkPlugins) markdownParser().use(remarkPlugins).freeze()
}

/** Runs the command on a book with each file that the config names. */
function checkConfig({value}) {
  const root = /root: (.*)/.exec(value)?.[1] ?? '.'
  const named = value.match(/[\w/*]+\.md/g)
  const files = (named ?? ['a.md']).map((name) => [`${root}/${name.replace('*', 'a')}`, '# A'])
  const cwd = temporaryFolder({'c.yml': value, ...Object.fromEntries(files)})
  const {status, stderr} = run(['--config', 'c.yml', '--check', ...(named ? [] : ['a.md'])], {cwd})
  assert.equal([status, stderr], [0, ''])
}

for (const page of pages) {
  const nodes = {code: [], link: [], image: []}
  visit(markdownParser().parse(read(page)), (node) => void nodes[node.type]?.push(node))

  for (const [index, block] of nodes.code.entries()) {
    const name = `${page}:${block.position.start.line}`
    if (block.lang === 'markdown') test(name, () => checkMarkdown(block, nodes.code[index + 1]))
    if (block.lang === 'js') test(name, () => checkScript(block, `${name.replace(/\W/g, '-')}.mjs`))
    if (block.meta === 'options')
      test(name, () => assert.equal(render('', JSON.parse(block.value)).rules, []))
    if (block.meta === 'config') test(name, () => checkConfig(block))
    if (block.meta === 'help') {
      test(name, () =>
        assert.is(
          `${block.value}\n`,
          execFileSync(process.execPath, [`${repository}dist/bin.js`, '--help'], {encoding: 'utf8'})
        )
      )
    }
  }

  test(`${page} has no broken link`, () => {
    for (const {url} of [...nodes.link, ...nodes.image].filter(
      (node) => !node.url.startsWith('http')
    )) {
      const [file, id] = url.split('#')
      const target = file ? path.join(path.dirname(page), file) : page
      assert.ok(existsSync(path.join(repository, target)), url)
      if (id) assert.ok(render(read(target)).query('[id] @id').includes(id), url)
    }
  })
}

test('the table of versions has those that the tests build', async () => {
  const rows = render(read('docs/versions.md')).query('tbody tr')
  const built = []
  for (const file of readdirSync(`${repository}test/sites`)) {
    const {versions} = await import(`../sites/${file}`)
    const [oldest, newest] = [versions[0], versions.at(-1)].map(({name}) =>
      /^(.*?) ([\d.]+)/.exec(name)
    )
    built.push(`${oldest[1]} ${oldest[2]} ${newest[2]}`)
  }
  assert.equal(rows.map((row) => row.replace(/\s+/g, ' ').trim()).sort(), built.sort())
})

test.run()
