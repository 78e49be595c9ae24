import {readFileSync} from 'node:fs'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeSanitize from 'rehype-sanitize'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkNumbering from 'remark-numbering'
import rehypeNumbering from 'remark-numbering/rehype'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {allFormats} from '../support/arbitraries.js'
import {repository} from '../support/folder.js'
import {schema} from '../support/sanitize-schema.js'

function toMarkup(markdown, more) {
  const remarkPlugins = [remarkGfm, remarkMath, [remarkNumbering, allFormats]]
  return renderToStaticMarkup(
    createElement(Markdown, {remarkPlugins, rehypePlugins: [rehypeNumbering, ...more]}, markdown)
  )
}

test('the documented schema keeps all of our markup', () => {
  for (const name of ['article/article', 'paper/paper']) {
    const markdown = readFileSync(`${repository}examples/${name}.md`, 'utf8').replace(
      /^---.*?---/s,
      ''
    )
    const want = toMarkup(markdown, []).replace(/ math-(?:inline|display)/g, '')
    assert.match(want, '<figcaption><span class="numbering-label">Figure\u00a01.1</span>')
    assert.is(toMarkup(markdown, [[rehypeSanitize, schema]]), want)
  }
})

test('the schema still drops other classes and scripts', () => {
  assert.not.match(
    toMarkup(':::box{.evil}\n[a](javascript:alert(1))\n:::', [[rehypeSanitize, schema]]),
    /evil|javascript/
  )
})

test.run()
