import {test} from 'uvu'
import {en, expectAll, render} from '../../support/render.js'

// Nextra is known by the names of its plugins. It is too large to install for one test.
const after = [function remarkMdxFrontMatter() {}, function remarkHeadings() {}]
const markdown = '# A {#sec:a}\n\n## B {#sec:B}\n\n## C {#c}\n\n> ## D {#D}\n\n:ref[sec:B]'

test('an id that Nextra would change gets an anchor before its heading', () => {
  expectAll(render(markdown, en, {after}), {
    '.numbering-anchor @id': ['sec:B', 'D'],
    '.numbering-anchor + h2 @id': ['sec:B', 'D']
  })
  expectAll(render(markdown, en), {'.numbering-anchor': []})
})

test.run()
