// Every feature has a spelling that survives Prettier, and the docs and examples use it.
import {readdirSync, readFileSync} from 'node:fs'
import {format} from 'prettier'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {repository} from '../support/folder.js'
import {en, markdownParser, pipelines, render} from '../support/render.js'

const read = (name) => readFileSync(repository + name, 'utf8')
const filesIn = (folder) =>
  readdirSync(repository + folder, {recursive: true})
    .filter((name) => /\.mdx?$/.test(name) && !name.includes('node_modules'))
    .map((name) => `${folder}/${name}`)

function survives(name, source, parsers, setup) {
  // Prettier may lay out code, and tables, in its own way.
  const htmlOf = (markdown) => render(markdown, en, setup).html().replace(/\s+/g, ' ')
  test(name, async () => {
    for (const parser of parsers) {
      const formatted = await format(source, {parser, embeddedLanguageFormatting: 'off'})
      assert.is(htmlOf(formatted), htmlOf(source), `as ${parser}:\n${formatted}`)
    }
  })
}

for (const page of ['README.md', ...filesIn('docs')]) {
  visit(markdownParser().parse(read(page)), 'code', ({lang, meta, value, position}) => {
    // The other readers' syntax is not ours to choose.
    if (lang === 'markdown' && !meta)
      survives(`${page}:${position.start.line}`, value, ['markdown', 'mdx'])
  })
}

for (const name of filesIn('examples')) {
  if (name.endsWith('.mdx')) survives(name, read(name), ['mdx'], pipelines.mdx)
  else survives(name, read(name), ['markdown', 'mdx'])
}

survives(
  'escapes in a figure’s caption, and a quote in a block',
  ':::figure[From \\$5 to \\$10]{#a}\n> Dear.\n\n:::\n',
  ['markdown', 'mdx']
)

test.run()
