import {satteri} from '@astrojs/markdown-satteri'
import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import numbering from 'remark-numbering/starlight'
import {katexMath} from './src/math.js'

export default defineConfig({
  base: '/sea',
  integrations: [
    starlight({
      title: 'Tides',
      plugins: [numbering({book: {appendices: ['Reference/*']}, preview: true})],
      locales: {root: {label: 'English', lang: 'en'}, de: {label: 'Deutsch'}},
      sidebar: [
        'preface',
        {
          label: 'Forces',
          translations: {de: 'Kräfte'},
          items: [{autogenerate: {directory: 'forces'}}]
        },
        {label: 'Guides', items: ['guides/tides', {label: 'Streams', link: '/guides/currents/'}]},
        {label: 'Reference', items: [{autogenerate: {directory: 'reference'}}]}
      ],
      customCss: ['katex/dist/katex.min.css']
    })
  ],
  // Only for math.
  markdown: {processor: satteri({features: {math: true}, mdastPlugins: [katexMath]})}
})
