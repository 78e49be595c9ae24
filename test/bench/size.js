// What we add to an install and to a browser's bundle. After a build it also runs by itself.
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {addedBundleSize, smallSet} from '../support/bundle.js'
import {temporaryFolder} from '../support/folder.js'
import {pack, succeed, tarball} from '../support/install.js'
import {printTable} from './measure.js'

const pipeline = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

function installed(tarballs) {
  const folder = temporaryFolder({'package.json': '{}'})
  succeed(folder, ['npm', 'install', '--no-audit', '--prefer-offline', ...pipeline, ...tarballs])
  const {packages} = JSON.parse(readFileSync(`${folder}/package-lock.json`, 'utf8'))
  const kilobytes = Number.parseInt(succeed(folder, ['du', '-sk', 'node_modules']), 10)
  return {count: Object.keys(packages).length, megabytes: kilobytes / 1024}
}

export function size() {
  const [base, whole, headings] = [[], [tarball()], pack(['core', 'heading-numbers'])].map(
    installed
  )
  const inBrowser = (names) => addedBundleSize(names) / 1000
  printTable(
    'Added to a pipeline',
    ['What', 'Added', 'Target'],
    [
      ['Packages installed by `remark-numbering`', whole.count - base.count, 60],
      ['Their size on disk, MB', whole.megabytes - base.megabytes, 12],
      ['Packages installed by `core` and `heading-numbers`', headings.count - base.count, 18],
      ['`heading-numbers` in a browser, kB', inBrowser('remark-numbering/heading-numbers'), 37],
      ['Headings, captions and references in English, kB', inBrowser(smallSet), 75],
      ['The whole preset in a browser, kB', inBrowser('remark-numbering'), '']
    ]
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) size()
