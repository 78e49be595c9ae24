import {execFileSync} from 'node:child_process'
import remarkGfm from 'remark-gfm'
import remarkNumbering from 'remark-numbering'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {EXIT, visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {repository} from '../support/folder.js'
import {expectAll, render} from '../support/render.js'

const script = `
  import {readFileSync} from 'node:fs'
  import {pipelines, render} from './support/render.js'
  console.log([...new Set(render(readFileSync(0, 'utf8'), {}, pipelines.quarkdown).rules)].join())
`

/** The rules that a document gets in a process with little memory. The timeout only ends a hang. */
function rulesUnderCap(input) {
  const args = ['--max-old-space-size=256', '--input-type=module', '--eval', script]
  return execFileSync(process.execPath, args, {
    cwd: `${repository}test`,
    input,
    encoding: 'utf8',
    timeout: 120_000
  }).trim()
}

const times = (count, write) => Array.from({length: count}, (_, index) => write(index)).join('')

const aliases = `a0: &a0 x\n${times(10, (n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`)}`

const pastLimits = {
  'aliases that multiply': `---\n${aliases}numbering: *a10\n---\n# A`,
  'an alias in itself': '---\nnumbering: &a {headings: [*a]}\n---\n# A',
  'a long format': `::numbering{headings=${'1.'.repeat(50_000)}}\n\n# A`,
  'a vast start': '---\nstart: {headings: 99999999999999999999}\n---\n# A',
  'nested blocks': ':::box\n'.repeat(1000),
  'nested calls': times(100, (depth) => `${'  '.repeat(depth)}.box\n`),
  'nested quotes': `${'>'.repeat(500)} a`,
  'nesting in a caption': `![](a "${'*'.repeat(1000)}a${'*'.repeat(1000)}")`,
  'a function that doubles': `${times(18, (n) => `.function {f${n}}\n  ${`.f${n + 1} `.repeat(9)}\n\n`)}.f0`,
  'many contents': '::tableofcontents\n\n# A\n\n'.repeat(500)
}

for (const [name, input] of Object.entries(pastLimits)) {
  test(`${name} gets a limit message`, () => assert.match(rulesUnderCap(input), /\blimit\b/))
}

test('past the limit, the rest of a line of quotes, lists or footnotes is text', () => {
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkNumbering)
  for (const mark of ['>', '- ', '1. ', '> * ', '[^a]: ']) {
    // The second line continues the containers of the first, where they are quotes.
    const file = new VFile(`a[^a]\n\n${`${mark.repeat(50_000)}end\n`.repeat(2)}\n# After`)
    const tree = processor.runSync(processor.parse(file), file)
    const rests = []
    visit(tree, 'text', ({value}) => void (value.endsWith('end') && rests.push(value.length)))
    // Equal bullets are cut at the first.
    const read = mark === '- ' ? 0 : 500 / mark.trim().split(' ').length
    const rest = mark.length * (50_000 - read) + 'end'.length
    assert.equal(rests, [rest, rest], mark)
    // A footnote in a footnote is never called, so it is not on the page.
    if (mark !== '[^a]: ') assert.is(file.messages[0].ruleId, 'limit', mark)
    assert.is(file.data.numbering.targets.at(-1).title, 'After')
  }
})

test('what could multiply is bounded', () => {
  const chain = `a[^0]\n\n${times(3000, (n) => `[^${n}]: b[^${n + 1}]\n`)}`
  const titles = times(200, (n) => `# :ref[h${n + 1}] :ref[h${n + 1}] {#h${n} -}\n`)
  const longTitle = `# ${'word '.repeat(10_000)} {#long -}\n\n${':ref[long] '.repeat(5000)}`
  assert.is(rulesUnderCap(`${chain}\n${titles}# End {#h200}\n${longTitle}`), '')
})

test('nesting that would fill the stack is left whole', () => {
  const processor = unified().use(remarkParse).use(remarkNumbering).use(remarkQuarkdown)
  const depth = 20_000
  const cases = [
    '# HERE',
    ':::box[HERE]\n:::',
    '::tableofcontents[HERE]',
    '[^a: b] HERE',
    ':::numbering\nHERE\n:::',
    '.function {f}\n  HERE\n\n.f'
  ]
  for (const markdown of cases) {
    const file = new VFile(markdown)
    const tree = processor.parse(file)
    // The parser would take minutes over this.
    let deep = {type: 'text', value: 'innermost'}
    for (let level = 0; level < depth; level++) deep = {type: 'emphasis', children: [deep]}
    visit(tree, 'text', (node, index, parent) => {
      if (!node.value.includes('HERE')) return undefined
      parent.children[index] = deep
      return EXIT
    })

    let level = [processor.runSync(tree, file)]
    while (level.some((node) => node.children)) level = level.flatMap((node) => node.children ?? [])
    assert.equal(level, [{type: 'text', value: 'innermost'}], markdown)
    assert.ok(
      file.messages.some(({ruleId}) => ruleId === 'limit'),
      markdown
    )
  }
})

test('a caption that overflows the stack in another’s extension stays text', () => {
  const recurse = () => recurse() + 1
  function overflowing() {
    this.data().fromMarkdownExtensions.push({exit: {strongText: recurse}})
  }
  const result = render('![](a "**b**")', {}, {before: [overflowing]})
  expectAll(result, {rules: ['limit'], figcaption: ['1: **b**']})
})

test('a rule may be longer than lists may be deep', () => {
  const [rule] = unified().use(remarkParse).use(remarkNumbering).parse('- '.repeat(600)).children
  assert.is(rule.type, 'thematicBreak')
})

test.run()
