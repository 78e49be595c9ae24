const titled = (title, body) => `---\ntitle: ${title}\n---\n\n${body}\n`

export const build = 'astro build'

export const files = {
  'astro.config.mjs': `import mdx from '@astrojs/mdx'
import numbering from 'remark-numbering/astro'

const book = {root: 'src/content/book', chapters: ['*'], href: '/book/{path}/'}
export default {integrations: [mdx(), numbering({doclang: 'en', book})]}`,
  'src/content.config.mjs': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'

const loader = glob({base: 'src/content/book', pattern: '*.{md,mdx}'})
export const collections = {book: defineCollection({loader})}`,
  'src/pages/book/[...id].astro': `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('book')).map((entry) => ({params: {id: entry.id}, props: {entry}}))
const {Content} = await render(Astro.props.entry)
---
<meta charset="utf-8" /><main><Content /></main>`,
  'src/content/book/moon.md': titled(
    'The Moon',
    `## Pull {#sec:pull}

:::figure["Half" a day]{#fig:day}
At 10:30[^n]
:::

See :ref[sec:spring] and :ref[nowhere].

[^n]: A note

[Home][home]

[home]: /`
  ),
  'src/content/book/sun.mdx': titled(
    'The Sun',
    '🌞 first.\n\n## Spring tides {#sec:spring}\n\n{1 + 1} tides: :ref[fig:day].\n\n## Neap tides'
  )
}

export const pages = {
  'dist/book/moon/index.html': {
    'h2[data-number], figcaption': ['1.1 Pull', 'Figure 1.1: “Half” a day'],
    'main > p:last-of-type a@href': ['/'],
    'figure p': ['At 10:301'],
    'a.numbering-ref': ['Section 2.1'],
    'a.numbering-ref@href': ['/book/sun/#sec:spring']
  },
  'dist/book/sun/index.html': {
    'h2, p': ['🌞 first.', '2.1 Spring tides', '2 tides: Figure 1.1.', '2.2 Neap tides'],
    'h2@id': ['sec:spring', 'neap-tides']
  }
}

export const summary = [
  'Numbered 2 pages in `src/content/book`, from “1 The Moon” to “2 The Sun”, and left out none'
]

export const hints = {
  'src/content/book/moon.md': ['1', '1.1', 'Figure 1.1', 'Section 2.1'],
  'src/content/book/sun.mdx': ['2', '2.1', 'Figure 1.1', '2.2']
}

export const messages = [/moon\.md:11:26: .*nowhere/]

const version = (astro, mdx, more) => ({
  name: `Astro ${astro}`,
  dependencies: {astro, '@astrojs/mdx': mdx},
  needsNode24: !astro.startsWith('5'),
  ...more
})

export const versions = [
  version('5.0.0', '4.0.0'),
  // Vite has environments.
  version('6.0.8', '5.0.6'),
  // The config has a `processor`.
  version('6.4.8', '6.0.3'),
  // Sätteri 0.9, whose plugins have only visitors.
  version('7.0.0', '7.0.0', {overrides: {satteri: '0.9.3'}}),
  // Sätteri 0.10 has hooks, and the processor compiles MDX itself.
  version('7.2.10', '8.0.3'),
  version('7.5.1', '8.1.6')
]
