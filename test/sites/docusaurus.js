const configOf = (imports, docs, wrap) => `${imports}

export default ${wrap(`{
  title: 'Tides', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'ignore',
  presets: [['classic', {pages: false, docs: {${docs}}}]]
}`)}`

export const build = 'docusaurus build --no-minify'

export const files = {
  'docusaurus.config.js': configOf(
    "import withNumbering from 'remark-numbering/docusaurus'",
    '',
    (config) => `withNumbering(${config}, {book: true})`
  ),
  'docs/1-moon.md': `---
title: The Moon
---

## Pull {#sec:pull}

:::figure[Half a day]{#fig:day}
At 10:30
:::

See :ref[fig:day] and :ref[nowhere].
`,
  'docs/2-sun/_category_.json': '{"label": "The Sun", "link": {"type": "generated-index"}}',
  'docs/2-sun/spring.mdx': '# Spring tides\n\n{1 + 1} tides: :ref[fig:day].\n\n## Neap tides\n',
  'blog/2026-03-20-equinox.md': '# Equinox\n\n## Today\n\n{/* truncate */}\n'
}

const contents = '.table-of-contents__link'

export const pages = {
  'build/docs/moon/index.html': {
    'title, h1, figcaption': ['1 The Moon | Tides', '1 The Moon', 'Figure 1.1: Half a day'],
    [contents]: ['1.1 Pull'],
    'main h2@id': ['sec:pull'],
    'figure p': ['At 10:30']
  },
  'build/docs/sun/spring/index.html': {
    '.menu__link:not(.menu__caret)': ['1 The Moon', '2 The Sun', '2.1 Spring tides'],
    'h1, .markdown p': ['2.1 Spring tides', '2 tides: Figure 1.1.'],
    [contents]: ['2.1.1 Neap tides'],
    'a.numbering-ref@href': ['/docs/moon#fig:day'],
    'meta[name=description]@content': ['… tides: Figure\u00a01.1.']
  },
  'build/blog/2026/03/20/equinox/index.html': {[contents]: ['Today']}
}

export const hints = {
  'docs/1-moon.md': ['1', '1.1', 'Figure 1.1', 'Figure 1.1'],
  'docs/2-sun/spring.mdx': ['2.1', 'Figure 1.1', '2.1.1']
}

export const messages = [/1-moon\.md:11:23: .*nowhere/]

const version = (number, more) => ({
  name: `Docusaurus ${number}`,
  dependencies: {
    '@docusaurus/core': number,
    '@docusaurus/preset-classic': number,
    react: '18',
    'react-dom': '18'
  },
  ...more
})

/** Older versions pass options to webpack that its newer ones refuse. */
const oldWebpack = {overrides: {webpack: '5.97.1'}}

/** The way that works before 3.6. Each page is an article. */
const byHand = {
  ...oldWebpack,
  hints: {},
  files: {
    'docusaurus.config.js': configOf(
      "import remarkNumbering from 'remark-numbering'\nimport rehypeNumbering from 'remark-numbering/rehype'",
      "beforeDefaultRemarkPlugins: [[remarkNumbering, {doctype: 'article'}]], rehypePlugins: [rehypeNumbering]",
      (config) => config
    ),
    'docs/2-sun/spring.mdx': '# Spring tides\n\n## Neap tides\n'
  },
  pages: {
    'build/docs/moon/index.html': {
      'figcaption, a.numbering-ref': ['Figure 1: Half a day', 'Figure 1'],
      [contents]: ['1 Pull'],
      'main h2@id': ['sec:pull']
    },
    'build/docs/sun/spring/index.html': {h1: ['Spring tides'], [contents]: ['1 Neap tides']}
  }
}

// The first and the last are the ends of what `withNumbering` supports.
export const versions = [
  version('3.6.0', oldWebpack),
  version('3.8.1', oldWebpack),
  version('3.0.1', {...byHand, name: 'Docusaurus 3.0.1, by hand'}),
  version('3.5.2', {...byHand, name: 'Docusaurus 3.5.2, by hand'}),
  version('3.10.2')
]
