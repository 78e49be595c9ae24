import remarkBook from 'remark-numbering/book'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {writeFiles} from '../support/folder.js'
import {expectAll, figure, render, table} from '../support/render.js'
import {onSatteri, outcome} from '../support/satteri.js'

const options = {doctype: 'book', requireReference: ['figures', 'tables']}
const unreferenced = ({file}) =>
  file.messages.map(({ruleId, reason}) => {
    assert.is(ruleId, 'unreferenced')
    return /`(.*?)`/.exec(reason)[1].replace('\u00a0', ' ')
  })

test('each way to refer counts, and a list of figures does not', () => {
  const figures = [...'abcdefgh'].map((id) => figure('x', id)).join('')
  const source = `::listof[figures]\n\n${figures}${table}\nTable: T\n\n![](a "No number") {-}\n
:ref[a,b,c] [](#d) [this](#e) [that][f] $\\ref{g}$\n\n[f]: #f`
  const result = render(source, options)
  assert.equal(unreferenced(result), ['Figure 8', 'Table 1'])
  assert.equal([result.file.messages[0].line, result.rules], [17, []])
})

test('a whole is mentioned through its parts and continuations, but not by them', () => {
  const whole = (id) => `:::figure[W]\n![](a "a") {#${id}}\n![](b "b")\n:::\n\n`
  const continued = (id) => `${figure('x', id)}![](a "x") {#${id}2 continues=${id}}\n\n`
  const source = `${whole('a')}${whole('b')}${continued('c')}${continued('d')}:ref[a] :ref[c2]`
  assert.equal(unreferenced(render(source, options)), ['Figure 2', 'Figure 4'])
})

test('front matter sets the keys, and wrong ones are reported', () => {
  const run = (value) => render(`---\nrequireReference: ${value}\n---\n# A\n\n${figure()}`, options)
  assert.equal(unreferenced(run('[]')), [])
  assert.equal(unreferenced(run('headings')), ['Chapter 1'])
  assert.equal(run('true').rules, ['invalid-setting'])
  assert.equal(run('[figure]').rules, ['unknown-key'])
  assert.throws(() => render('', {requireReference: true}), /a list of keys/)
})

test('a reference from any page of the book counts, also after an edit of prose', () => {
  const {page, root} = createBook(
    {
      'a.md': `# A\n\n${[...'abcd'].map((id) => figure('x', id)).join('')}`,
      'b.md': '# Two\n\n::listof[figures]{scope=book}\n\n:ref[a] [one](#b) [two](a.md#c)'
    },
    {},
    {options}
  )
  assert.equal(unreferenced(page('a.md')), ['Figure 1.4'])
  writeFiles(root, {'b.md': '# Two\n\n::listof[figures]{scope=book}\n\n:ref[d,b,c]'})
  assert.equal(unreferenced(page('a.md')), ['Figure 1.1'])
})

test('a link with words leads to the page that has its id, if its own has not', () => {
  const {page} = createBook({
    'a.md': `# A {#both}\n\n${figure('x', 'é')}## Set up\n## Old\n## Top\n## Same\n## T {#twice}`,
    'b.md': `# B {#both}\n\n<a name="old"></a>\n\n[1](#%C3%A9) [2](#set-up) [3][r] [4](#both) [5](#old) [6](#top) [7](#same) [8](#none) [9](#a.md) [10](#twice)\n\n[r]: #é`,
    'c.md': '# Same\n## T {#twice}'
  })
  const figureAddress = 'a.md#%C3%A9'
  expectAll(page('b.md'), {
    'p a @href': [
      ...[figureAddress, 'a.md#set-up', figureAddress],
      ...['#both', '#old', '#top', '#same', '#none', '#a.md', 'a.md#twice']
    ],
    '.numbering-ref': [],
    hints: ['duplicate-id']
  })
})

test('it does so on Sätteri, on a page that has nothing else of ours', async () => {
  const {root, settings} = createBook({'a.md': '# A {#x}', 'b.md': '[words](#x)'})
  const run = onSatteri({plugins: [[remarkBook, settings]]})
  assert.match(outcome(await run('[words](#x)', `${root}/b.md`)).html, 'href="a.md#x"')
})

test.run()
