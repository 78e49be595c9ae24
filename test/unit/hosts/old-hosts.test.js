import {pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {repository, temporaryFolder} from '../../support/folder.js'
import {attempt} from '../../support/install.js'

const inNext = "numbering({})('phase-production-build')"
const inAstro =
  "numbering().hooks['astro:config:setup']({config: {root: new URL(import.meta.url + '/..')}})"

for (const [entry, call, name, version, oldest] of [
  ['astro', inAstro, 'astro', '4.16.19', '5.0'],
  ['starlight', 'numbering()', '@astrojs/starlight', '0.9.1', '0.32'],
  ['next', inNext, 'next', '14.2.35', '15.0'],
  ['fumadocs', inNext, 'fumadocs-mdx', '14.2.14', '14.3'],
  ['nextra', inNext, 'nextra', '4.2.17', '4.3']
]) {
  test(`${name} ${version} stops the set-up, which names the oldest version`, () => {
    const url = pathToFileURL(`${repository}dist/${entry}.js`)
    const folder = temporaryFolder({
      [`node_modules/${name}/package.json`]: JSON.stringify({version}),
      'config.mjs': `import numbering from '${url}'\nawait ${call}`
    })
    const {log} = attempt(folder, [process.execPath, 'config.mjs'])
    assert.match(log, `needs \`${name}\` ${oldest} or later, and this site has ${version}.`)
  })
}

test.run()
