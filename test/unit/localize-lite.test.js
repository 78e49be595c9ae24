import {buildSync} from 'esbuild'
import rehypeStringify from 'rehype-stringify'
import captionNumbers from 'remark-numbering/caption-numbers'
import crossReferences from 'remark-numbering/cross-references'
import headingNumbers from 'remark-numbering/heading-numbers'
import localize from 'remark-numbering/localize/lite'
import * as locales from 'remark-numbering/localize/locales'
import numberingConfig from 'remark-numbering/numbering-config'
import remarkRehype from 'remark-rehype'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {addedBundleSize, smallSet} from '../support/bundle.js'
import {repository} from '../support/folder.js'
import {expectAll, figure, inspect, markdownParser, render} from '../support/render.js'

const page = `# A {#a}\n\n${figure('Bay', 'bay')}:ref[a], :ref[bay]`
const lite = (source, options, more = []) =>
  inspect(
    markdownParser()
      .use([headingNumbers, captionNumbers, crossReferences, [localize, options], ...more])
      .use([remarkRehype, rehypeStringify]),
    source
  )

test('it has English, and each imported language reads as in the preset', () => {
  expectAll(lite(page, {doclang: 'en'}), {p: ['Section 1, Figure 1.1']})
  for (const words of Object.values(locales)) {
    const doclang = words.tag
    assert.is(lite(page, {doclang, languages: [words]}).html(), render(page, {doclang}).html())
  }
})

test('a language that is not imported is reported, and so is a wrong list', () => {
  expectAll(lite(page, {doclang: 'de'}), {p: ['1, 1.1'], rules: ['unsupported-language']})
  assert.throws(() => lite(page, {languages: ['de']}), /a list of imported languages/)
})

test('it reads front matter beside `numbering-config`', () => {
  const result = lite(`---\nlang: de\n---\n${page}`, {languages: [locales.de]}, [numberingConfig])
  expectAll(result, {p: ['Abschnitt 1, Abbildung 1.1']})
})

test('headings, captions and references in English add at most 75 kB to a bundle', () => {
  assert.ok(addedBundleSize(smallSet) <= 75_000)
})

test('a bundle holds only the languages that it imports', () => {
  const contents = "export {de} from 'remark-numbering/localize/locales'"
  const stdin = {contents, resolveDir: `${repository}test`}
  const [{text}] = buildSync({stdin, bundle: true, write: false, logLevel: 'error'}).outputFiles
  assert.equal(text.match(/tag: "[\w-]+"/g), ['tag: "de"'])
})

test.run()
