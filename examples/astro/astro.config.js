import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import numbering from 'remark-numbering/astro'

const book = {root: 'src/content', chapters: ['book/*'], href: '/{path}/'}

export default defineConfig({
  integrations: [numbering({doclang: 'en', book}), mdx()],
  // Only for math.
  markdown: {processor: unified({remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex]})}
})
