import createMdx from '@next/mdx'
import {withDigest} from 'remark-numbering/book'

const book = {root: 'app', chapters: ['book/*/page.*'], href: '/{path}'}

const withMdx = createMdx({
  extension: /\.mdx?$/,
  options: {
    remarkPlugins: [
      'remark-frontmatter',
      'remark-gfm',
      'remark-math',
      ['remark-numbering', {doclang: 'en'}],
      ['remark-numbering/book', withDigest(book)]
    ],
    rehypePlugins: ['remark-numbering/rehype', 'rehype-katex', 'rehype-highlight', 'rehype-slug']
  }
})

export default withMdx({pageExtensions: ['js', 'md', 'mdx']})
