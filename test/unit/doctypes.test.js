// The document types `article` and `book`.
import {test} from 'uvu'
import {example, fence, figure, table} from '../support/render.js'

const article = {doctype: 'article'}
const book = {doctype: 'book'}
const headings = 'h1, h2, h3, h4'
const refs = '.numbering-ref'
const everyKind = `${figure('F', 'f')}${table}\n"T" {#t}\n\n${fence('js "C" {#c}')}$$ {#e}\nx\n$$\n\n:::exercise{#x}\nTry.\n:::\n\n:ref[f] :ref[t] :ref[c] :ref[e] :ref[x]`

example(
  'an article’s only `#` is its title, and its elements run on',
  `# Kites\n\n## Frames {#a}\n\n${everyKind} :ref[a]`,
  {
    [headings]: ['Kites', '1 Frames'],
    [refs]: ['Figure 1', 'Table 1', 'Listing 1', 'Equation (1)', 'Exercise 1', 'Section 1']
  },
  article
)

example(
  'several `#` are sections',
  '# A\n## B\n# C',
  {[headings]: ['1 A', '1.1 B', '2 C']},
  article
)

example('a `#` after another heading is no title', '## A\n# B', {h1: ['2 B']}, article)

example(
  'a book counts by chapter',
  `# Wind {#a}\n\n## Gusts {#b}\n\n${everyKind} :ref[a] :ref[b]`,
  {
    [refs]: [
      ...['Figure 1.1', 'Table 1.1', 'Listing 1.1', 'Equation (1.1)', 'Exercise 1.1'],
      ...['Chapter 1', 'Section 1.1']
    ]
  },
  book
)

example(
  'several chapters, and an appendix',
  '# A {#a}\n# B {#b}\n\n::appendix\n\n# C {#c}\n\n:ref[a,b] :ref[c]',
  {p: ['Chapters 1 and 2 Appendix A']},
  book
)

example(
  'there is no `0`, before the first chapter or for a skipped level',
  `# Preface {-}\n\n## Thanks\n\n${figure('P')}# A\n## B\n#### C\n### D`,
  {
    [headings]: ['Preface', 'Thanks', '1 A', '1.1 B', '1.1.1 C', '1.1.2 D'],
    figcaption: ['Figure 1: P']
  },
  book
)

example(
  'bare tables and code are left alone',
  `${table}\n${fence('js')}`,
  {figure: [], '.numbering-label': []},
  article
)

example(
  'a language beats English',
  `---\nlang: de\n---\n${figure('A')}`,
  {figcaption: ['Abbildung 1: A']},
  article
)

example(
  'headings in a component are not counted',
  '## A\n\n<Tab>\n\n### Linux\n\n</Tab>\n\n### B',
  {[headings]: ['1 A', 'Linux', '1.1 B']},
  {...article, only: ['mdx', 'late']}
)

example(
  'headings in `<details>` are not counted',
  '## A\n\n<details>\n\n### More\n\n</details>\n\n### B',
  {[headings]: ['1 A', 'More', '1.1 B']},
  article
)

example(
  'headings in a host’s directive are not counted',
  '## A\n\n:::note\n### More\n:::\n\n### B',
  {[headings]: ['1 A', 'More', '1.1 B']},
  {...article, only: ['directive', 'late']}
)

example(
  'a wrapper round all headings is the page’s layout',
  '<Layout>\n\n## A\n\n## B\n\n</Layout>',
  {[headings]: ['1 A', '2 B']},
  {...article, only: ['mdx']}
)

example(
  'a diagram is a figure, and a `:::figure` is what it holds',
  `${fence('mermaid "Flow"', 'graph TD')}${fence('mermaid', 'graph LR')}:::figure[Both]\n${table}\n:::\n\n:::figure[Code]\n${fence('js')}:::`,
  {figcaption: ['Figure 1: Flow', 'Table 1: Both', 'Listing 1: Code']},
  article
)

example(
  '`Table:` and `:` caption the table after or before them',
  `${table}\nTable: After {#a}\n\nText.\n\n: Before\n\n${table}\n:ref[a]`,
  {figcaption: ['Table 1: After', 'Table 2: Before'], [refs]: ['Table 1'], hints: []},
  article
)

example(
  'a quoted text that the code has is a highlighter’s marker, unless the block has an id',
  fence('js "total"', 'let total') + fence('js "total" {#a}', 'let total') + fence('js "Sum"'),
  {figcaption: ['Listing 1: total', 'Listing 2: Sum']},
  article
)

example(
  '`true` is a key’s usual format',
  `---\ndoctype: docs\nlang: null\nnumbering:\n  headings: true\n  figures: true\n---\n# A\n## B\n\n${figure('C')}`,
  {[headings]: ['1 A', '1.1 B'], figcaption: ['1.1: C']}
)

test.run()
