import {hostSuite} from '../support/host-suite.js'
import {Site} from '../support/site.js'

hostSuite('next', {
  create: () => new Site('next'),
  serve: (site) => site.serveScript('start', '--hostname'),
  fileOf: (name) => `app/${name.replace('.', '/page.')}`,
  // Next has no contents of its own.
  contents: '.numbering-contents a',
  optimizedImage: /^\/_next\/image\?/,
  highlightedToken: 'span[class^=hljs]',
  makeStrict: [
    'next.config.js',
    (text) => text.replace("{doclang: 'en'", "{strict: true, doclang: 'en'")
  ]
})
