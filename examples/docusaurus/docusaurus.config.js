import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import remarkNumbering from 'remark-numbering'
import remarkBook, {docusaurusBook} from 'remark-numbering/book'
import rehypeNumbering from 'remark-numbering/rehype'

const book = {root: 'docs', chapters: ['book/*']}

export default {
  title: 'Tides',
  url: 'https://example.com',
  baseUrl: '/',
  future: {v4: true},
  onBrokenAnchors: 'throw',
  i18n: {defaultLocale: 'en', locales: ['en', 'de']},
  themeConfig: {colorMode: {respectPrefersColorScheme: true}},
  plugins: [docusaurusBook(book)],
  presets: [
    [
      'classic',
      {
        blog: false,
        theme: {customCss: './site.css'},
        docs: {
          routeBasePath: '/',
          beforeDefaultRemarkPlugins: [remarkMath, [remarkNumbering, {}], [remarkBook, book]],
          rehypePlugins: [rehypeNumbering, rehypeKatex]
        }
      }
    ]
  ]
}
