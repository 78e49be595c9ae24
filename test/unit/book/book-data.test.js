import {register, text} from '@remark-numbering/core'
import remarkMdx from 'remark-mdx'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../../support/book.js'
import {render} from '../../support/render.js'

/** Notes each `%word` in prose, and lists them in place of `:words[page]` or `:words[book]`. */
const wordList = (marks) =>
  function remarkWords() {
    const describe = ({value, isOwn, href}) => `${value.word}${isOwn ? '!' : ''}@${href}`
    return register(this, {
      name: 'words',
      syntax: {marks, directives: {':words': 'key'}},
      phases: (page) => ({
        collect: {
          text({value}) {
            for (const [, word] of value.matchAll(/%(\w+)/g)) page.addData('words', {word})
          },
          heading: () => page.addData('other', 0)
        },
        resolve: {
          ':words': ({children: [scope]}) => [
            text(page.data('words', scope.value).map(describe).join(' '))
          ]
        }
      })
    })
  }

const files = {
  'a.mdx': "import P from './_p.mdx'\n\n# A\n\nIn %one.\n\n<P />\n\nIn %three.",
  '_p.mdx': 'In %two.',
  'b.mdx': '# B\n\n:words[book]\n\n:words[page]\n\nIn %four.'
}

test('a plugin reads all pages’ data in order, with a partial’s in its place', () => {
  for (const marks of [undefined, {text: /%/}]) {
    const before = [remarkMdx, wordList(marks)]
    const {query, rules} = createBook(files, {chapters: ['?.mdx']}, {before}).page('b.mdx')
    assert.equal(query('p').slice(0, 2), ['one@a.mdx two@a.mdx three@a.mdx four!@', 'four!@'])
    assert.equal(rules, [])
  }
})

test('a plugin whose marks leave out what it reads is told so', () => {
  const before = [remarkMdx, wordList({})]
  const {rules} = createBook(files, {chapters: ['?.mdx']}, {before}).page('b.mdx')
  assert.equal(rules, ['book-mismatch'])
})

test('without a book, a page reads its own data', () => {
  const {query} = render(':words[book]\n\n%a %b', {}, {before: [wordList()]})
  assert.is(query('p')[0], 'a!@ b!@')
})

test.run()
