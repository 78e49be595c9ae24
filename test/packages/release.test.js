import {readdirSync, readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {repository, temporaryFolder} from '../support/folder.js'
import {attempt, succeed} from '../support/install.js'

const script = `${repository}scripts/release.js`
const manifest = {name: 'sample', version: '1.0.0', bin: {}, exports: {'.': './dist/a.js'}}

test('a dry run of the release packs and checks the package, and keeps nothing', () => {
  const {name, version} = JSON.parse(readFileSync(`${repository}package.json`, 'utf8'))
  const before = readdirSync(repository)
  const log = succeed(repository, ['npm', 'run', 'release', '--', '--dry-run'])
  assert.match(log, `+ ${name}@${version}`)
  assert.match(log, 'packs whole')
  assert.equal(readdirSync(repository), before)
})

test('a release stops at a package that lacks a file, and at changes that are not committed', () => {
  const folder = temporaryFolder({'package.json': JSON.stringify(manifest), LICENSE: ''})
  const lacking = attempt(folder, ['node', script, '--dry-run'])
  assert.is(lacking.status, 1)
  assert.match(lacking.log, 'the package lacks README.md, dist/a.js')

  succeed(folder, ['git', 'init'])
  const dirty = attempt(folder, ['node', script])
  assert.is(dirty.status, 1)
  assert.match(dirty.log, 'commit or remove your changes first')
})

test.run()
