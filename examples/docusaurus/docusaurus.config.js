import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import withNumbering from 'remark-numbering/docusaurus'

const config = {
  title: 'Tides',
  url: 'https://example.com',
  baseUrl: '/tides/',
  future: {v4: true},
  onBrokenAnchors: 'throw',
  i18n: {defaultLocale: 'en', locales: ['en', 'de']},
  presets: [
    [
      'classic',
      {
        docs: {
          sidebarPath: './sidebars.js',
          lastVersion: 'current',
          versions: {current: {label: '2.0', badge: false}},
          remarkPlugins: [remarkMath],
          rehypePlugins: [rehypeKatex]
        },
        theme: {customCss: './src/css/custom.css'}
      }
    ]
  ],
  themeConfig: {
    colorMode: {respectPrefersColorScheme: true},
    navbar: {
      title: 'Tides',
      items: [
        {type: 'docSidebar', sidebarId: 'guide', label: 'Guide'},
        {to: '/blog', label: 'Blog'},
        {type: 'docsVersionDropdown', position: 'right'},
        {type: 'localeDropdown', position: 'right'}
      ]
    }
  }
}

export default withNumbering(config, {book: {appendices: ['Reference/*']}, preview: true})
