import {pathToFileURL} from 'node:url'
import fc from 'fast-check'
import remarkNumbering from 'remark-numbering'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {check, soup} from '../support/arbitraries.js'
import {addedBundleSize, browserBundle} from '../support/bundle.js'
import {temporaryFolder} from '../support/folder.js'
import {figure, markdownParser} from '../support/render.js'

const code = browserBundle([
  'remark-numbering',
  'remark-numbering/rehype',
  'remark-numbering/quarkdown'
])
const folder = temporaryFolder({'bundle.mjs': `const document = {createElement() {}};${code}`})
const forBrowser = (await import(`${pathToFileURL(folder)}/bundle.mjs`)).m0.default

const [inNode, inBrowser] = [remarkNumbering, forBrowser].map((plugin) => {
  const processor = markdownParser().use(plugin)
  return (markdown) => {
    const file = new VFile(markdown)
    processor.runSync(processor.parse(file), file)
    return {targets: file.data.numbering.targets, reasons: file.messages.map(({reason}) => reason)}
  }
})

const withMatter = (yaml) => `---\n${yaml}\n---\n# A\n## B\n\n${figure()}`

test('the preset adds under 50 kB to a browser bundle', () => {
  const size = addedBundleSize()
  assert.ok(size < 50_000, `${size} bytes`)
})

test('in a browser, slugs are the same', () => {
  const ranges = [
    [0xa1, 0x5ff],
    [0x900, 0x97f],
    [0x2010, 0x27bf],
    [0x3000, 0x30ff],
    [0xff01, 0xff9f],
    [0x1f600, 0x1f64f]
  ]
  const titles = ranges.map(([first, last]) =>
    String.fromCodePoint(...Array.from({length: last - first + 1}, (_, index) => first + index))
  )
  const markdown = ['Snake_case & kebab-case: 4K!', ...titles]
    .map((title) => `# ${title}\n`)
    .join('')
  assert.equal(inBrowser(markdown), inNode(markdown))
})

test('in a browser, front matter is read the same', () => {
  const samples = [
    'lang: de # German\nnumbering:\n  # formats\n  headings: 1.\n\n  figures: "A.\\\\a1"\ntitle: |\n  not ours',
    "numbering: {headings: '''1', figures: , tables: none}\nlang: 'fr'",
    "symbols:\n  '*':\n  - x\n  - '†'\n  α: [a, \"b\"]\nnumbering:\n    headings: '*.α'\n    figures:",
    'lang: en\r\nlocalization:\r\n  std:\r\n    en:\r\n      figure/label: "{number}:{name}"\r\n      figure: C#\r\nstart: {\r\n  headings: 3,\r\n  }'
  ]
  for (const yaml of samples) {
    assert.equal(inNode(withMatter(yaml)).reasons, [])
    assert.equal(inBrowser(withMatter(yaml)), inNode(withMatter(yaml)))
  }
})

test('in a browser, other YAML is reported and never misread', () => {
  assert.match(inBrowser(withMatter('numbering:\n  headings: &a I')).reasons[0], 'in a browser')
  const bodies = soup(
    [
      '\n  headings: ',
      '\n  figures: ',
      '\n    ',
      '{',
      '}',
      '[',
      ']',
      ', ',
      ': ',
      'I',
      '1.a',
      '"',
      "'",
      ' #',
      '|',
      '&'
    ],
    8
  )
  check(
    fc.property(bodies, (body) => {
      const markdown = withMatter(`numbering:\n  headings: ${body}`)
      const [got, want] = [inBrowser(markdown), inNode(markdown)]
      const isRefused = ({reasons}) => reasons.some((reason) => reason.startsWith('Cannot read'))
      if (!isRefused(got) && !isRefused(want)) assert.equal(got, want)
    }),
    500
  )
})

test.run()
