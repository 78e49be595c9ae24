// The expected numbers are those that Quarto 1.9.38 gives these projects, with knitr 1.52.
import {readBook} from 'remark-numbering/book'
import remarkPandoc from 'remark-numbering/pandoc'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createProject, figure, labelsOf, numbers, quarto} from '../../support/project.js'
import {expectAll, fence} from '../../support/render.js'

const chapters = {'a.qmd': '# A\n\n## S', 'b.qmd': '# B', 'c.qmd': '# C'}
const cell = (options, code = 'plot(1)', engine = 'r') =>
  fence(`{${engine}}`, `${options.replace(/^|(?<=\n)/g, '#| ')}\n${code}`)

test('chapters come from the configs that Quarto reads, in its order', () => {
  const profiles = {'_quarto-one.yml': quarto('b.qmd'), '_quarto-two.yaml': quarto('c.qmd')}
  const cases = [
    ['profile: {default: two}', {}, 'AC'],
    ['profile: {group: [[one, x], [two, y]]}', {}, 'ACB'],
    ['profile: {default: one}', {_environment: 'X=1\nQUARTO_PROFILE="two"'}, 'AC'],
    [
      '',
      {_environment: 'QUARTO_PROFILE=one', '_environment.local': 'QUARTO_PROFILE=two,one'},
      'ABC'
    ],
    ['profile: {default: one}', {'_quarto.yml.local': 'profile: {default: two}'}, 'AC'],
    ['metadata-file: m.yml', {'m.yml': quarto('c.qmd, a.qmd')}, 'AC'],
    ['  appendices: [{part: P, contents: [b.qmd, {section: S, contents: [c.qmd]}]}]', {}, 'APBC']
  ]
  for (const [more, files, order] of cases) {
    const {folder} = createProject({
      ...chapters,
      ...profiles,
      ...files,
      '_quarto.yml': quarto('a.qmd', more)
    })
    const labels = labelsOf(
      readBook({from: `${folder}/_quarto.yml`}, {remarkPlugins: [remarkPandoc]})
    )
    assert.is(labels.map((label) => label.at(-1)).join(''), order, more)
  }
})

test('the first profile wins, and sets what `when-meta` asks for', () => {
  const {page} = createProject({
    '_quarto.yml': quarto('a.qmd', 'profile: {default: [one, two]}'),
    '_quarto-one.yml': 'number-depth: 1',
    '_quarto-two.yml': 'number-depth: 2\nanswers: true',
    'a.qmd': `# A\n\n## S\n\n::: {.content-visible when-meta=answers}${figure('a')}:::${figure('b')}`
  })
  expectAll(page('a.qmd'), {[numbers]: ['1', '1.1', '1.2'], h2: ['S'], hints: []})
})

test('a folder and a page’s front matter change the settings', () => {
  const body = `# A\n\n## S\n\n### T${figure('X')}`
  const files = {
    'a.qmd': [body, ['1', '1.1', '1.1.1'], 'Root 1.1'],
    'sub/deep/b.qmd': [body, ['2', '2.1'], 'Figure 2.1'],
    'c.qmd': [
      `---\nformat: {html: {crossref: {fig-title: Map}}}\n---\n${body}`,
      ['3', '3.1', '3.1.1'],
      'Map 3.1'
    ],
    'd.qmd': [`No heading${figure('X')}`, [], 'Root 1'],
    'e.qmd': [
      `---\ncrossref: {chapters: false, fig-title: Figure}\n---\n${body}`,
      ['5', '5.1', '5.1.1'],
      'Figure 1'
    ],
    'f.qmd': [
      `---\nnumber-offset: 2\n---\n${body}`,
      ['6', '6.1', '6.1.1'],
      'Root 6.1',
      ['unread-setting']
    ]
  }
  const {page} = createProject({
    '_quarto.yml': quarto(Object.keys(files).join(', ')),
    '_metadata.yml': 'crossref: {fig-title: Root}',
    'sub/_metadata.yaml': 'number-depth: 2',
    ...Object.fromEntries(
      Object.entries(files).map(([name, [text]], at) => [name, text.replace('X', at)])
    )
  })
  for (const [name, [, headings, label, hints = []]] of Object.entries(files))
    expectAll(
      page(name),
      {'[data-kind=headings] @dataNumber': headings, '.numbering-label': [label], hints},
      name
    )
})

test('names come from the files of a language, and an appendix has its title', () => {
  const {page} = createProject({
    '_quarto.yml': quarto(
      'a.qmd',
      '  appendices: [z.qmd]\nlang: de-CH\nlanguage: own.yml\ncrossref: {appendix-title: Annex, appendix-delim: ":"}'
    ),
    '_language.yml': 'crossref-tbl-title: Tafel',
    '_language-de.yml': 'crossref-fig-title: Bild',
    'own.yml': 'crossref-fig-title: Beaten\nde: {crossref-thm-title: Lehrsatz}',
    'own-de-CH.yml': 'crossref-sec-prefix: Ziffer',
    'a.qmd': `# A${figure('a')}![T](a.png){#tbl-a}\n\n::: {#thm-a}\nx\n:::\n\n@sec-z`,
    'z.qmd': '# Z\n\n## S {#sec-z}'
  })
  expectAll(page('a.qmd'), {
    '.numbering-label, .numbering-ref': ['Bild 1.1', 'Tafel 1.1', 'Lehrsatz 1.1', 'Ziffer A.1'],
    hints: []
  })
  expectAll(page('z.qmd'), {'h1, h2': ['Annex A: Z', 'A.1 S']})
})

test('a chapter in any kind of file has numbers only by Quarto’s ids', () => {
  const text = [
    '# A\n\n![Other](a.png){#map}\n\n::: {.theorem}\nx\n:::\n\n::: {.proof}\nx\n:::\n\n::: {#prf-a}\nx\n:::\n\n',
    '::: {#fig-all layout-ncol=2}\n![One](a.png){#fig-one}\n![Two](a.png){#fig-two}\n\nBoth\n:::\n\n',
    fence('{r plain, fig.cap="Plain"}', 'plot(1)'),
    figure('last')
  ].join('')
  for (const name of ['a.md', 'a.Rmd'])
    expectAll(createProject({'_quarto.yml': quarto(name), [name]: text}).page(name), {
      '[data-number] @id': ['a', 'prf-a', 'fig-all', 'fig-last'],
      [numbers]: ['1', '1.1', '1.1', '1.2'],
      hints: Array(3).fill('near-miss')
    })
})

test('a cell takes the numbers of what it would show', () => {
  const kable = (caption) => `knitr::kable(x, caption = "${caption}")\n`
  const cases = [
    ['label: fig-a\nfig-cap: [A, B]', undefined, ['Figure 1.1: A', 'Figure 1.2: B']],
    [
      'label: fig-a\nfig-cap: A\nfig-subcap: true',
      'plot(1); plot(2)',
      ['(a)', '(b)', 'Figure 1.1: A']
    ],
    ['label: fig-a\nfig-cap: A\nresults: hide', undefined, ['Figure 1.1: A']],
    [
      'label: fig-a\nfig-cap: A\nfig-subcap: [B]\neval: false',
      undefined,
      ['(a) B', 'Figure 1.1: A']
    ],
    ...['output: false', 'eval: false', 'fig-keep: none', 'fig-show: hide'].map((option) => [
      `label: fig-a\nfig-cap: A\n${option}`,
      undefined,
      []
    ]),
    ['label: tbl-a', kable('A') + kable('B'), ['Table 1.1: B']],
    ['label: tbl-a\ntbl-cap: A\neval: false', undefined, ['Table 1.1: A']],
    ['label: tbl-a\ntbl-cap: A\ninclude: false', undefined, []]
  ]
  for (const [options, code, figcaption] of cases) {
    const {page} = createProject({
      '_quarto.yml': quarto('a.qmd'),
      'a.qmd': `# A\n\n${cell(options, code)}`
    })
    expectAll(page('a.qmd'), {figcaption, hints: []}, options)
  }
})

test('cells have the options that the project, the page and earlier code set', () => {
  const cells = `${cell('label: fig-a')}${cell('label: fig-b\neval: true')}${cell('label: fig-c', 'a', 'mermaid')}`
  const cases = [
    ['execute: {eval: false}', '# A'],
    ['knitr: {opts_chunk: {eval: false}}', '# A'],
    ['', '---\nexecute: {eval: false}\n---\n# A'],
    ['', `# A\n\n${fence('{r}', 'knitr::opts_chunk$set(eval = FALSE)')}`]
  ]
  for (const [more, start] of cases) {
    const {page} = createProject({
      '_quarto.yml': quarto('a.qmd', more),
      'a.qmd': `${start}\n\n${cells}`
    })
    expectAll(page('a.qmd'), {'figure @id': ['fig-b', 'fig-c'], hints: []}, more + start)
  }
})

test('a mistake of Quarto’s is not copied, and gets a hint', () => {
  const {page} = createProject({
    '_quarto.yml': quarto('a.qmd, b.qmd'),
    // Quarto makes this chapter 1, “load”.
    'a.qmd': `${fence('python', '# load')}# A {.unnumbered}`,
    // Its caption is “Figure 1” there, and its reference has the chapter.
    'b.qmd': `---\ncrossref: {tbl-title: T}\n---\n# B${figure('b')}`
  })
  expectAll(page('a.qmd'), {[numbers]: [], hints: ['tool-mismatch']})
  expectAll(page('b.qmd'), {[numbers]: ['1', '1.1'], hints: ['tool-mismatch']})
})

test.run()
