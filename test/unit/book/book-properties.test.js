import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {allFormats, check, plainBlock, withWords} from '../../support/arbitraries.js'
import {createBook} from '../../support/book.js'
import {render} from '../../support/render.js'

const numbersOf = ({targets}) =>
  targets
    .filter(({kind}) => kind !== 'footnotes')
    .map(({kind, number, numbering}) => [kind, number, numbering])

const body = fc.array(plainBlock, {maxLength: 5})
const order = fc.nat()
const page = fc.record({type: fc.constantFrom('heading', 'matter'), body, order})
const more = fc.record({
  type: fc.constant('more'),
  body: body.map((blocks) => blocks.filter((block) => !/^(?:# |::appendix)/.test(block))),
  order
})
const nest = (entry) =>
  fc.record({
    type: fc.constantFrom('heading', 'matter', 'group'),
    body,
    order,
    pages: fc.tuple(page, fc.array(entry, {maxLength: 2})).map((entries) => entries.flat())
  })
const section = fc.oneof(page, more, nest(fc.oneof(page, more)))
const chapter = fc.oneof(page, more, nest(section))
const part = nest(chapter).map(({pages}) => ({type: 'part', pages}))

/** Gives a book's files and entries, and the one document that says the same. */
function write(shapes) {
  const files = {}
  const pages = []
  const joined = []
  let lastDepth = 0

  function entryOf({type, body: blocks = [], order, pages: inner}, depth) {
    if (type === 'part') return {part: 'P', pages: inner.map((shape) => entryOf(shape, depth))}
    if (type !== 'more') lastDepth = depth
    const deeper = (text) => text.replace(/^#+ /gm, (marks) => '#'.repeat(lastDepth) + marks)
    if (type !== 'more') joined.push(deeper('# T'))
    const name = `${pages.length}.md`
    if (type !== 'group') {
      // The marks of a page titled by its front matter would apply to that title.
      const kept = blocks.filter((block) => type !== 'matter' || !/^(?:# |::)/.test(block))
      const top = {heading: '# T\n\n', matter: '---\ntitle: T\n---\n', more: ''}[type]
      files[name] = top + withWords(kept)
      pages.push({name, order, hasHeading: type !== 'matter'})
      // A comment ends a list, as the end of a file does.
      joined.push(deeper(withWords(kept)), '<!---->')
    }
    if (!inner) return name
    const head = type === 'group' ? {title: 'T'} : {page: name}
    return {...head, pages: inner.map((shape) => entryOf(shape, depth + 1))}
  }

  const chapters = shapes.map((shape) => entryOf(shape, 0))
  return {files, pages, chapters, joined: joined.join('\n\n')}
}

test('a book’s numbers are those of its files joined, in any order of compiling', () => {
  const shapes = fc.array(fc.oneof({weight: 3, arbitrary: chapter}, part), {
    minLength: 1,
    maxLength: 3
  })
  const options = {...allFormats, numbering: {...allFormats.numbering, headings: '1.1.1.1.1.1'}}
  const withoutTitles = ({targets}) => ({targets: targets.filter(({title}) => title !== 'T')})
  check(
    fc.property(shapes, (entries) => {
      const {files, pages, chapters, joined} = write(entries)
      const book = createBook(files, {chapters}, {options})
      const results = new Map(
        pages.toSorted((a, b) => a.order - b.order).map(({name}) => [name, book.page(name)])
      )
      assert.equal(
        pages.flatMap(({name}) => numbersOf(withoutTitles(results.get(name)))),
        numbersOf(withoutTitles(render(joined, options)))
      )
    }),
    40
  )
})

test.run()
