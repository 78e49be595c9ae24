import {unified} from '@astrojs/markdown-remark'
import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import numbering from 'remark-numbering/astro'

const book = {root: 'src/content/docs', chapters: ['book/*'], href: '/{path}/'}

export default defineConfig({
  integrations: [
    numbering({book}),
    starlight({
      title: 'Tides',
      locales: {root: {label: 'English', lang: 'en'}, de: {label: 'Deutsch'}},
      customCss: ['katex/dist/katex.min.css']
    })
  ],
  // Only for math.
  markdown: {processor: unified({remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex]})}
})
