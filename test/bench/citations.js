import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import remarkCitations from 'remark-numbering/citations'
import {createBook} from '../support/book.js'
import {repository, temporaryFolder, writeFiles} from '../support/folder.js'
import {printTable} from './measure.js'

const [entryCount, pageCount, perPage] = [5000, 50, 20]
const range = (length) => Array.from({length}, (_, index) => index)
const inLetters = (number) =>
  [...number.toString(26)]
    .map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)))
    .join('')
const entryOf = (index) =>
  `@article{k${index}, author = {N${inLetters(index)}, A.}, title = {On Case ${index}}, journal = {Cases}, year = ${1950 + (index % 70)}}`
const keysOn = (page) => range(perPage).map((at) => `k${((page * perPage + at) * 7) % entryCount}`)

function secondsOf(run) {
  const start = process.cpuUsage()
  run()
  const {user, system} = process.cpuUsage(start)
  return (user + system) / 1e6
}

/** What a program of its own would do with the same file and citations. */
function librariesAlone(file, style) {
  const require = createRequire(`${repository}package.json`)
  const {Cite, plugins} = require('@citation-js/core')
  for (const name of ['bibtex', 'csl']) require(`@citation-js/plugin-${name}`)
  const {data} = new Cite(readFileSync(file, 'utf8'), {
    forceType: '@biblatex/text',
    generateGraph: false
  })
  const engine = plugins.config.get('@csl').engine(data, style, 'en-US', 'html')
  const clusters = range(pageCount)
    .flatMap(keysOn)
    .map((id, index) => ({
      citationID: `c${index}`,
      citationItems: [{id}],
      properties: {noteIndex: 0}
    }))
  engine.rebuildProcessorState(clusters, 'html', [])
  engine.makeBibliography()
}

export function citations() {
  const textOf = (page) =>
    `# Chapter\n\n${keysOn(page)
      .map((key) => `See [@${key}].`)
      .join('\n\n')}`
  const files = Object.fromEntries(range(pageCount).map((page) => [`${page}.md`, textOf(page)]))
  const build = ({page}) => secondsOf(() => Object.keys(files).map((name) => page(name)))
  const rows = ['vancouver', 'apa'].map((csl) => {
    const bibliography = `${temporaryFolder({'a.bib': range(entryCount).map(entryOf).join('\n')})}/a.bib`
    // Neither side pays for loading the libraries and warming them up.
    librariesAlone(bibliography, 'harvard1')
    const without = build(createBook(files))
    const book = createBook(files, {}, {before: [[remarkCitations, {bibliography, csl}]]})
    const added = build(book) - without
    const alone = secondsOf(() => librariesAlone(bibliography, csl))
    writeFiles(book.root, {'0.md': `${textOf(0)}\n\nMore.`})
    return [csl, alone, added, added / alone, secondsOf(() => book.page('0.md'))]
  })
  printTable(
    'Citations',
    [
      'Style',
      'Libraries alone, s',
      'Added to the book, s',
      'Times',
      'A page after an edit to prose, s'
    ],
    rows
  )
}
