import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {en, example, figure, render, table} from '../support/render.js'

const figures = [...'abcde'].map((id) => figure(id === 'a' ? 'The *map*' : '', id)).join('')

test('the markup', () => {
  assert.match(
    render(`:ref[a] :ref[z]\n\n${figures}`, en).html(),
    '<p><a href="#a" title="The map" class="numbering-ref">Figure\u00a01</a> <span class="numbering-ref numbering-missing">[???]</span></p>'
  )
})

example(
  'an empty link is a reference if its id is known',
  `${figure('', 'fig:é')}[](#fig:é) [](#other) [text](#fig:é)`,
  {a: ['Figure 1', '', 'text']},
  en
)

example(
  'ids with colons, stars and underscores',
  `${figure('', 'a:b_c_')}:ref[a:b_c_]: :ref[ #a:b\\_c\\_ ]`,
  {p: ['1: 1']}
)

example(
  'headings answer to their slug, and a closing dot is dropped',
  '# My Title {#t}\n\n:ref[my-title]',
  {a: ['Section 1'], 'a @href': ['#t']},
  {...en, numbering: {headings: '1.'}}
)

example(
  'an unnumbered target shows its title, else its id',
  `${figures}:ref[a] :ref[b]`,
  {a: ['The map', 'b'], 'a em': ['map']},
  {numbering: false}
)

example(
  'inside a link it is plain text',
  `${figures}[see *:ref[a]*](/u)`,
  {a: ['see Figure 1']},
  en
)

example(
  'a duplicate id',
  `${figure('', 'x')}# H {#x}\n\n:ref[x]`,
  {'[id] @id': ['x', 'x-1'], a: ['Figure 0.1'], rules: ['duplicate-id']},
  en
)

example(
  'forms and case',
  `${figures}:ref[a]{form=number}; :ref[a]{form=Title}; :ref[a]{form=full}; :ref[b]{form=title}; :ref[a]{case=lower}; :ref[a]{form=long}`,
  {p: ['1; The map; Figure 1: The map; Figure 2; figure 1; Figure 1'], rules: ['invalid-setting']},
  en
)

example(
  'German nouns keep their capital',
  `${figures}:ref[a]{case=lower} :ref[a,b]{case=lower}`,
  {p: ['Abbildung 1 Abbildungen 1 und 2']},
  {doclang: 'de'}
)

example(
  'lists are sorted, grouped and collapsed',
  `${figures}${table}{#t}\n\n:ref[e,t,a,b,c,a]\n\n:ref[a, b]\n\n:ref[a,c,e]{form=number}\n\n:ref[zzz,a]`,
  {
    p: ['Figures 1–3 and 5 and Table 1', 'Figures 1 and 2', '1, 3, and 5', 'Figure 1 and [???]'],
    'p:first-of-type a @href': ['#a', '#c', '#e', '#t'],
    rules: ['unknown-reference']
  },
  en
)

example(
  'a range stays under one prefix and in one series',
  `# A\n\n${figure('', 'a')}${figure('', 'b')}# B\n\n${figure()}${figure()}${figure('', 'c')}:ref[a,b,c]`,
  {p: ['Figures 1.1, 1.2, and 2.3']},
  en
)

example(
  'lists follow the language’s word order',
  `${figures}:ref[a,b,c,e]`,
  {p: ['1–3. és 5. ábra']},
  {doclang: 'hu'}
)

example('titles that refer to each other end', '# A :ref[b] {#a -}\n# B :ref[a] {#b -}', {
  h1: ['A B A b', 'B A B a'],
  'a a': []
})

example(
  'contents',
  '::tableofcontents{maxdepth=2}\n\n#! Cover\n## Thanks {-}\n## *A* [link](u)[^: n] :ref[c]\n#### Skipped\n### B\n> ## Quoted\n## C',
  {
    'nav.numbering-contents > .numbering-title': ['Inhaltsverzeichnis'],
    'nav a': ['Thanks', '1 A link Abschnitt 2', '1.1 B', '2 C'],
    'nav li li': ['1.1 B'],
    'nav em': ['A'],
    'nav :is(sup, a a)': []
  },
  {doclang: 'de'}
)

example(
  'contents of unnumbered headings give them ids',
  '::tableofcontents[*Mine*]\n\n# A\n## B\n### C\n#### D',
  {'.numbering-title': ['Mine'], 'a @href': ['#a', '#b', '#c'], 'h1 @id': ['a']},
  {doctype: 'docs'}
)

example(
  'titles above the top level are not listed',
  '::tableofcontents{maxdepth=1}\n\n# T\n## A {-}\n## B\n### C',
  {a: ['A', '1 B'], '.numbering-title': ['Table of Contents']},
  {topLevel: 2}
)

example(
  '`::listof`',
  `::listof[figures]\n::listof[theorems]{title="*All* results"}\n\n${figure('One')}:::figure[Two]\n![](a "a")\n![](b "b")\n:::\n\n:::theorem[Big]\nx\n:::`,
  {
    '.numbering-title': ['Figures', 'All results'],
    'nav a': ['Figure 1: One', 'Figure 2: Two', 'Theorem 1: Big']
  },
  {...en, numbering: {theorems: '1'}}
)

example('Persian ids and commas', '# A {#می\u200cخواهم}\n# B\n\n:ref[می\u200cخواهم، b]', {
  p: ['1 and 2']
})

example(
  'attributes do not run on past those of many other references',
  `${figure('', 'a')}${':ref[a]{#'.repeat(6)}b}`,
  {p: ['1{#1'], rules: ['invalid-setting']},
  {only: ['plain']}
)

test('a known id is a reference in the text of raw HTML', () => {
  const kept = `<code>:ref[a]</code><pre><b>:ref[a]</b></pre><!-- :ref[a] --><script>":ref[a]"</script><i title=":ref[a]">\\:ref[a] :ref[no]</i>`
  const result = render(
    `![](a "<A>") {#a}\n\n<figure id="f"><figcaption>R&amp;D, by Figure :ref[a]</figcaption>
<a href="x">:ref[a,f]{form=short}</a>${kept}</figure>`,
    {doctype: 'article'},
    {toHast: {allowDangerousHtml: true}}
  )
  const html = result.tree.children.at(-1).value
  assert.match(
    html,
    'Listing\u00a01</span>: R&amp;D, by Figure <a href="#a" title="&#60;A&#62;" class="numbering-ref">1</a></figcaption>'
  )
  assert.match(html, `<a href="x">Fig.\u00a01 and Listing\u00a01</a>${kept}`)
  assert.equal([result.rules, result.hints], [[], ['near-miss']])
})

test('`form=page` is the ordinary reference, with the words that print puts around its page', () => {
  const markdown = '![](a "A") {#a}\n\n![](b "B") {#b}\n\n:ref[a,b]{form=page}'
  for (const [doclang, label, before, after] of [
    ['de', 'Abbildung\u00a0', 'Seite\u00a0', ''],
    ['zh', '图', '第', '页']
  ]) {
    const words = `data-page-before="${before}" data-page-after="${after}"`
    assert.match(
      render(markdown, {doclang}).html(),
      new RegExp(`${words}><span>${label}\\s?2</span>`)
    )
  }
})

test.run()
