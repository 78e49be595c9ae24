import {satteri} from '@astrojs/markdown-satteri'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import numbering from 'remark-numbering/astro'
import {book} from './src/book.js'
import {katexMath} from './src/math.js'

export default defineConfig({
  integrations: [numbering({doclang: 'en', book, preview: true}), mdx()],
  // Only for math.
  markdown: {processor: satteri({features: {math: true}, mdastPlugins: [katexMath]})}
})
