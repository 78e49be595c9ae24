// Citations in the dev server of each host's newest version.
import {test} from 'uvu'
import {launchBrowser, textsOf} from '../support/browser.js'
import {bibliography} from '../support/citations.js'
import {eventually, Site} from '../support/site.js'

const next = {
  dev: 'next dev',
  flags: ['--hostname'],
  config: 'next.config.mjs',
  option: /\{(?=doclang)/
}
const hosts = {
  starlight: {
    dev: 'astro dev',
    flags: ['--host'],
    config: 'astro.config.mjs',
    pages: ['src/content/docs/forces/moon.md', 'src/content/docs/walking.md'],
    route: '/walking/'
  },
  docusaurus: {
    dev: 'docusaurus start',
    flags: ['--host', '--no-open'],
    config: 'docusaurus.config.js',
    pages: ['docs/1-moon.md', 'docs/2-sun/spring.mdx'],
    route: '/docs/sun/spring'
  },
  next: {
    ...next,
    pages: ['app/(book)/moon/page.mdx', 'app/(book)/sun/page.mdx'],
    route: '/base/sun/'
  },
  fumadocs: {
    ...next,
    pages: ['content/docs/moon.mdx', 'content/docs/stars/sun.mdx'],
    route: '/docs/stars/sun'
  }
}
const libraries = ['core', 'plugin-bibtex', 'plugin-csl'].map((name) => [
  `@citation-js/${name}`,
  '0.8'
])

for (const [
  name,
  {dev, flags, config, option = /\{(?=book: true)/, pages, route}
] of Object.entries(hosts)) {
  if (!new RegExp(process.env.SITES ?? '', 'i').test(name)) continue
  test(`${name}: a new citation, or an edit to the bibliography, renumbers a later page`, async () => {
    const data = await import(`../sites/${name}.js`)
    const {dependencies, overrides, needsNode24, files} = data.versions.at(-1)
    const manifest = JSON.stringify({private: true, scripts: {dev}, dependencies, overrides})
    const site = new Site(
      {'package.json': manifest, 'refs.bib': bibliography, ...data.files, ...files},
      {needsNode24, dependencies: Object.fromEntries(libraries)}
    )
    const append = (file, more) => site.edit(file, (text) => `${text}\n\n${more}\n`)
    site.edit(config, (text) =>
      text.replace(option, "{citations: {bibliography: 'refs.bib', csl: 'vancouver'}, ")
    )
    append(pages[0], 'As @new says.')
    append(pages[1], 'See [@roe].\n\n::bibliography')

    const server = await site.serveScript('dev', ...flags)
    const browser = await launchBrowser()
    const page = await browser.newPage()
    const shows = (number) =>
      eventually(`(${number}) in ${name}`, async () => {
        await page.goto(server.url + route)
        await page.waitForSelector('#ref-roe', {state: 'attached', timeout: 5000})
        return String(await textsOf(page, '.numbering-citation')) === `(${number})`
      })
    try {
      await shows(1)
      append(pages[0], 'See [@poe].')
      await shows(2)
      append('refs.bib', '@book{new, title = {New}}')
      await shows(3)
    } finally {
      await browser.close()
      server.close()
    }
  })
}

test.run()
