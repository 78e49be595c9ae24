import {pathToFileURL} from 'node:url'
import remarkNumbering from 'remark-numbering'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {browserBundle} from '../support/bundle.js'
import {temporaryFolder} from '../support/folder.js'
import {figure, markdownParser} from '../support/render.js'

const code = browserBundle([
  'remark-numbering',
  'remark-numbering/rehype',
  'remark-numbering/quarkdown',
  'remark-numbering/pandoc'
])
const folder = temporaryFolder({'bundle.mjs': `const document = {createElement() {}};${code}`})
const forBrowser = (await import(`${pathToFileURL(folder)}/bundle.mjs`)).m0.default

test('a browser bundle gives the same numbers and slugs, whatever YAML the page has', () => {
  const markdown = `---\nmine: &format >-\n  I.a\nnumbering:\n  headings: *format\n---\n# A ⒜ 🌊\n## B\n\n${figure()}`
  const [inNode, inBrowser] = [remarkNumbering, forBrowser].map((plugin) => {
    const processor = markdownParser().use(plugin)
    const file = new VFile(markdown)
    processor.runSync(processor.parse(file), file)
    assert.equal(file.messages, [])
    return file.data.numbering.targets
  })
  assert.equal(inBrowser, inNode)
  assert.equal(
    inBrowser.map(({number}) => number),
    ['I', 'I.a', '1.1']
  )
})

test.run()
