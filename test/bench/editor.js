import assert from 'node:assert/strict'
import {existsSync, readFileSync} from 'node:fs'
import {setTimeout as wait} from 'node:timers/promises'
import {startEditor} from '../support/editor.js'
import {temporaryFolder} from '../support/folder.js'
import {bookPage} from './documents.js'
import {median, printTable} from './measure.js'

const rounds = 15
const config = 'doctype: book\ndoclang: en\nbook:\n  chapters: ["*.md"]\n'

async function timed(run) {
  const start = performance.now()
  await run()
  return performance.now() - start
}

/** The most memory that a process has had, which only Linux tells. */
function peakMegabytes({pid}) {
  const status = `/proc/${pid}/status`
  return existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1] / 1000 : '?'
}

/** The time from an edit to the answer of completion, and to the page's diagnostics. */
async function afterEdits(editor, name, textOf) {
  const [completion, diagnostics] = [[], []]
  for (let round = 0; round < rounds; round++) {
    // What the last edit has started is over by then.
    await wait(500)
    const start = performance.now()
    const published = new Promise((resolve) => {
      editor.onPublish = ({uri}) => uri === editor.uriOf(name) && resolve()
    })
    const [first] = await editor.complete(name, `${textOf(round)}\nSee :ref[plot 77‸`)
    completion.push(performance.now() - start)
    assert.match(first.detail, /^Figure.*Plot 77/)
    await published
    diagnostics.push(performance.now() - start)
  }
  return [median(completion), median(diagnostics)]
}

async function measure(count) {
  const pages = Array.from({length: count}, (_, index) => [`${index}.md`, bookPage(index, count)])
  const root = temporaryFolder({...Object.fromEntries(pages), 'remark-numbering.yaml': config})
  const start = performance.now()
  const editor = await startEditor(root)
  assert.match(await editor.withHints('0.md'), /^# «1»/)
  const first = performance.now() - start
  // Quick fixes and hints do not wait for the whole book, and references do.
  await editor.askAt('references', '0.md', '#fig‸-0', {context: {}})
  const whole = performance.now() - start

  const [name, text] = pages[count / 2]
  const prose = await afterEdits(editor, name, (round) => `${text}\nWord ${round}.\n`)
  const numbers = await afterEdits(editor, name, (round) => text + '\n# More\n'.repeat(round + 1))
  const rename = await timed(() => editor.askAt('rename', '0.md', '#fig‸-0', {newName: 'plot'}))
  const megabytes = peakMegabytes(editor.server)
  await editor.stop()
  return [first, whole, ...prose, ...numbers, rename, megabytes]
}

export async function editor() {
  const [small, big] = [await measure(100), await measure(1000)]
  const names = [
    'From the start to the first page’s numbers, ms',
    'From the start to the whole book being read, ms',
    'After an edit to prose: completion, ms',
    'After an edit to prose: diagnostics, ms',
    'After a new chapter heading: completion, ms',
    'After a new chapter heading: diagnostics, ms',
    'Rename, ms',
    'Peak memory, MB'
  ]
  const rows = names.map((name, at) => [name, small[at], big[at]])
  printTable('Editor', ['', '100 pages', '1,000 pages'], rows)
}
