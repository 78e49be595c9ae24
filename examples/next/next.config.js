import createMdx from '@next/mdx'
import withNumbering from 'remark-numbering/next'

const withMdx = createMdx({
  extension: /\.mdx?$/,
  options: {
    remarkPlugins: ['remark-frontmatter', 'remark-gfm', 'remark-math'],
    rehypePlugins: ['rehype-katex', 'rehype-highlight', 'rehype-slug']
  }
})

export default withNumbering(withMdx({pageExtensions: ['js', 'md', 'mdx']}), {
  doclang: 'en',
  preview: true,
  book: {root: 'app', chapters: ['book/*/page.*']}
})
