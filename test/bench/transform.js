import assert from 'node:assert/strict'
import {mystParse} from 'myst-parser'
import {
  basicTransformations,
  enumerateTargetsTransform,
  ReferenceState,
  resolveLinksAndCitationsTransform,
  resolveReferencesTransform
} from 'myst-transforms'
import remarkNumbering from 'remark-numbering'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {markdownParser} from '../support/render.js'
import {mystSections, sections} from './documents.js'
import {allocatedBy, printTable, race} from './measure.js'

const processor = markdownParser().use(remarkNumbering, {doclang: 'en'})

// Parsing takes far longer than what is measured.
const trees = new Map()
function parseOnce(markdown) {
  if (!trees.has(markdown)) trees.set(markdown, JSON.stringify(processor.parse(markdown)))
  return trees.get(markdown)
}

function ours(markdown) {
  const parsed = parseOnce(markdown)
  return () => {
    const [tree, file] = [JSON.parse(parsed), new VFile(markdown)]
    return () => ({tree: processor.runSync(tree, file), file})
  }
}

/** MyST's parser takes quadratic time, so it gets 100 sections at once. The transforms get them all. */
function mystTree(count) {
  const children = mystSections(count)
    .split(/^(?=# Topic \d+00$)/m)
    .flatMap((piece) => {
      const tree = mystParse(piece)
      basicTransformations(tree, new VFile(), {})
      return tree.children.flatMap((block) => block.children)
    })
  return {type: 'root', children: [{type: 'block', children}]}
}

function myst(count) {
  const parsed = JSON.stringify(mystTree(count))
  return () => {
    const [tree, file] = [JSON.parse(parsed), new VFile()]
    return () => {
      const numbering = {heading_1: {enabled: true}, heading_2: {enabled: true}}
      const state = new ReferenceState('page.md', {frontmatter: {numbering}, vfile: file})
      enumerateTargetsTransform(tree, {state})
      resolveLinksAndCitationsTransform(tree, {state})
      resolveReferencesTransform(tree, file, {state})
      return {tree, file}
    }
  }
}

function assertResolved({tree, file}, isResolved, count) {
  let resolved = 0
  visit(tree, isResolved, () => {
    resolved++
  })
  assert.deepEqual([resolved, file.messages], [count * 3, []])
}

export function againstMyst() {
  const rows = [100, 1000, 10_000].map((count) => {
    const results = {}
    const keeping = (name, prepare) => () => {
      const run = prepare()
      return () => {
        results[name] = run()
      }
    }
    const tree = JSON.parse(parseOnce(sections(count)))
    const contenders = {
      ours: keeping('ours', ours(sections(count))),
      myst: keeping('myst', myst(count)),
      bare: () => () => visit(tree, () => {})
    }
    const ms = count < 10_000 ? race(contenders, 21, 3) : race(contenders, 5, 1)
    assertResolved(results.ours, 'link', count)
    assertResolved(results.myst, (node) => node.type === 'crossReference' && node.resolved, count)
    return [String(count), ms.ours, ms.myst, ms.bare, ms.myst / ms.ours, ms.ours / ms.bare]
  })
  printTable(
    'The transform',
    ['Sections', 'Preset, ms', 'MyST, ms', 'One visit, ms', 'Times faster than MyST', 'In visits'],
    rows
  )
}

export function scaling() {
  const variants = {
    Ordinary: {},
    'All titles equal': {title: () => 'Same'},
    'All ids duplicates': {id: () => 'same'},
    'All references broken': {refer: (name) => `${name}x`}
  }
  const rows = Object.entries(variants).map(([name, variant]) => {
    const [small, large] = [1000, 10_000].map((count) => ours(sections(count, variant)))
    const ms = race({small, large}, 5, 1)
    const [less, more] = [small, large].map((prepare) => allocatedBy(prepare()))
    return [name, ms.small, ms.large, ms.large / ms.small, less, more, more / less]
  })
  printTable(
    'From 1,000 to 10,000 sections',
    ['Document', '1,000, ms', '10,000, ms', 'Times', '1,000, MB', '10,000, MB', 'Times'],
    rows
  )
}
