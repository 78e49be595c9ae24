import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {adopt} from '@remark-numbering/adopt'
import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {adoptAll, formatAll, renderAll} from '../../support/adopt.js'
import {temporaryFolder} from '../../support/folder.js'
import {table} from '../../support/render.js'

const runs = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 25),
  seed: Number(process.env.FUZZ_SEED ?? 1)
}

const captionStyles = [
  (label, words) => `*${label}: ${words}*`,
  (label, words) => `**${label}.** ${words}`,
  (label, words) => `${label} – ${words}`,
  (label, words) => `_**${label}**: ${words}_`
]
const bodies = {figures: '![](a.png)', tables: table.trim(), code: '```js\nx\n```'}

const documents = fc.record({
  blocks: fc.array(
    fc.record({
      key: fc.constantFrom(
        'headings',
        'headings',
        'figures',
        'figures',
        'tables',
        'code',
        'equations'
      ),
      depth: fc.integer({min: 1, max: 3}),
      mentions: fc.array(fc.nat(), {maxLength: 2}),
      slip: fc.constantFrom(0, 0, 0, 0, 0, 1, -1)
    }),
    {minLength: 2, maxLength: 14, size: 'max'}
  ),
  headings: fc.constantFrom('1.1.1', '1.1.1.', 'I.A.1.'),
  format: fc.constantFrom('1', '1.1', '1-1'),
  doclang: fc.constantFrom('en', 'de', 'fr'),
  style: fc.constantFrom(...captionStyles),
  isAbove: fc.boolean(),
  isBook: fc.boolean(),
  extension: fc.constantFrom('md', 'mdx'),
  ending: fc.constantFrom('\n', '\r\n')
})

/** Starts with a chapter, skips no level, and gives each block a word of its own. */
function blocksOf({blocks}) {
  let depth = 0
  const all = [{key: 'headings', depth: 1, mentions: [], slip: 0}, ...blocks]
  return all.map((block, index) => {
    if (block.key === 'headings') depth = Math.min(block.depth, depth + 1)
    const mentions = block.mentions.map((at) => `e${at % all.length}`)
    return {
      ...block,
      depth,
      mentions,
      id: `e${index}`,
      word: `W${String.fromCharCode(97 + index)}x`
    }
  })
}

/** Joins the blocks into one file, or into one a chapter. */
function filesOf(document, write, mention) {
  const files = {}
  let name = `0.${document.extension}`
  for (const [index, block] of blocksOf(document).entries()) {
    if (document.isBook && block.key === 'headings' && block.depth === 1)
      name = `${index}.${document.extension}`
    const prose = block.mentions.map((id) => `See ${mention(id)} here.\n\n`).join('')
    files[name] =
      (files[name] ?? '') + `${write(block)}\n\n${prose}`.replaceAll('\n', document.ending)
  }
  return files
}

function liveOf(document) {
  const {headings, format, doclang} = document
  const write = ({key, depth, id, word}) =>
    ({
      headings: `${'#'.repeat(depth)} ${word} {#${id}}`,
      figures: `![](a.png "${word}") {#${id}}`,
      tables: `${table}"${word}" {#${id}}`,
      code: `\`\`\`js "${word}" {#${id}}\nx\n\`\`\``,
      equations: `$$\n${word} \\label{${id}}\n$$`
    })[key]
  const numbering = {
    headings,
    figures: format,
    tables: format,
    code: format,
    equations: `(${format})`
  }
  return {
    texts: filesOf(document, write, (id) => `:ref[${id}]`),
    options: {doctype: 'book', doclang, numbering}
  }
}

/** The document as an author would have typed it, with its slips if `slips`. */
function typedOf(document, slips) {
  const {texts, options} = liveOf(document)
  const targets = new Map(
    renderAll(texts, options).flatMap(({targets}) => targets.map((target) => [target.id, target]))
  )
  const write = ({key, depth, id, word, slip}) => {
    const typed = (text) =>
      text.replace(/\d+(?=\D*$)/, (last) => Math.max(1, Number(last) + (slips ? slip : 0)))
    const {number, label} = targets.get(id)
    if (key === 'headings') return `${'#'.repeat(depth)} ${typed(number)} ${word}`
    if (key === 'equations') return `$$\n${word} \\tag{${typed(number).slice(1, -1)}}\n$$`
    const parts = [bodies[key], document.style(typed(label).replace('\u00a0', ' '), word)]
    return (document.isAbove ? parts.reverse() : parts).join('\n\n')
  }
  return filesOf(document, write, (id) => targets.get(id).label.replace('\u00a0', ' '))
}

/** Each heading, caption, formula and mention that a reader sees, without its punctuation. */
function seenIn(texts, options) {
  const results = renderAll(texts, options)
  assert.equal(
    results.flatMap(({file}) => file.messages.filter(({fatal}) => fatal === false).map(String)),
    []
  )
  return results
    .flatMap((result) =>
      result.query('h1, h2, h3, p, figcaption, caption, .language-math, div > .numbering-number')
    )
    .flatMap((text) => text.split(/ (?=\\tag)/))
    .map((text) =>
      text
        .replace(/\\tag\*?|[{}()]|[.:–](?=\s)/g, ' ')
        .replace(/\s+/g, ' ')
        .trim()
    )
    .filter(Boolean)
}

function withFigureOnTop(texts) {
  const [[name, text], ...others] = Object.entries(texts)
  const changed = text.replace(/\r?\n/, '\n\n![](b.png "Added") {#added}\n')
  return Object.fromEntries([[name, changed], ...others])
}

test('typed and adopted, a document reads the same, and its mentions follow a new figure', () =>
  fc.assert(
    fc.asyncProperty(documents, async (document) => {
      const live = liveOf(document)
      const {texts, options, left} = adoptAll(typedOf(document, false), document.doclang)
      const expected = seenIn(live.texts, live.options).sort()
      assert.equal(left, [])
      assert.equal(seenIn(texts, options).sort(), expected)
      assert.equal(seenIn(await formatAll(texts), options).sort(), expected)
      assert.equal(adoptAll(texts, document.doclang).texts, texts)

      fc.pre(options.numbering.figures !== undefined)
      assert.equal(
        seenIn(withFigureOnTop(texts), options).sort(),
        seenIn(withFigureOnTop(live.texts), live.options).sort()
      )
    }),
    runs
  ))

test('with slips in its numbers, it still reads as typed, and a second run changes nothing', () => {
  fc.assert(
    fc.property(documents, (document) => {
      const typed = typedOf({...document, isBook: false}, true)
      const {texts, options} = adoptAll(typed, document.doclang)
      assert.equal(seenIn(texts, options).sort(), seenIn(typed).sort())
      assert.equal(adoptAll(texts, document.doclang).texts, texts)
    }),
    runs
  )
})

test('a book with slips reads as typed, and a second run changes nothing', () => {
  fc.assert(
    fc.property(documents, (document) => {
      const typed = typedOf({...document, isBook: true}, true)
      const {texts, options, settings} = adoptAll(typed, document.doclang)
      assert.equal(adoptAll(texts, document.doclang).texts, texts)
      if (settings.includes('as one book'))
        assert.equal(seenIn(texts, options).sort(), seenIn(typed).sort())
    }),
    runs
  )
})

test('adopting some files first and then all reads the same as adopting all', () => {
  const choices = fc.array(fc.boolean(), {minLength: 15, maxLength: 15})
  fc.assert(
    fc.property(documents, choices, (document, isFirst) => {
      const typed = typedOf({...document, isBook: true}, false)
      const some = Object.entries(typed).filter((_file, index) => isFirst[index])
      const whole = adoptAll(typed, document.doclang)
      const first = adoptAll(Object.fromEntries(some), document.doclang)
      const second = adoptAll({...typed, ...first.texts}, document.doclang)
      // A key that is all live has the settings of the book, which the second run cannot know.
      const {numbering, ...rest} = second.options ?? {}
      const options = {
        ...whole.options,
        ...rest,
        numbering: {...whole.options.numbering, ...numbering},
        localization: whole.options.localization
      }
      assert.equal(seenIn(second.texts, options).sort(), seenIn(whole.texts, whole.options).sort())
      assert.equal(adoptAll(second.texts, document.doclang).texts, second.texts)
    }),
    runs
  )
})

test('the diff gives the new text', () => {
  fc.assert(
    fc.property(documents, fc.boolean(), (document, endsLine) => {
      const [[path, typed]] = Object.entries(typedOf({...document, isBook: false}, false))
      const text = endsLine ? typed : typed.trimEnd()
      const [{patch, bytes}] = adopt([{path, bytes: Buffer.from(text)}], {
        lang: document.doclang
      }).files
      const cwd = temporaryFolder({[path]: text})
      if (patch) execFileSync('git', ['apply', '--whitespace=nowarn'], {cwd, input: patch})
      assert.is(readFileSync(`${cwd}/${path}`, 'utf8'), Buffer.from(bytes).toString())
    }),
    runs
  )
})

test.run()
