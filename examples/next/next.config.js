import createMdx from '@next/mdx'
import {readBook, withDigest} from 'remark-numbering/book'

const book = {root: 'app', chapters: ['book/*/page.*'], href: '/{path}'}
const numbering = {doclang: 'en'}

const withMdx = createMdx({
  extension: /\.mdx?$/,
  options: {
    remarkPlugins: [
      'remark-frontmatter',
      'remark-gfm',
      'remark-math',
      ['remark-numbering', numbering],
      ['remark-numbering/book', withDigest(book)]
    ],
    rehypePlugins: ['remark-numbering/rehype', 'rehype-katex', 'rehype-highlight', 'rehype-slug']
  }
})

export default withMdx({
  pageExtensions: ['js', 'md', 'mdx'],
  // For the navigation in `app/book/layout.js`.
  env: {CHAPTERS: JSON.stringify(readBook(book, numbering))}
})
