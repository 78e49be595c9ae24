import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {cpSync, readFileSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import sirv from 'sirv'
import {repository, temporaryFolder, writeFiles} from './folder.js'
import {attempt, cleanEnvironment, succeed, tarball} from './install.js'

/** A folder in which it is installed. `.ci/run` makes one for all tests. */
let node24 = process.env.TEST_NODE24

/** Astro 7 needs a newer Node than this project does. */
function withNode24() {
  if (!node24) {
    node24 = temporaryFolder({'package.json': '{}'})
    succeed(node24, ['npm', 'install', 'node@24'])
  }
  return {
    ...cleanEnvironment,
    // A site is built many times, and most of a small build is loading the host.
    NODE_COMPILE_CACHE: `${node24}/compile-cache`,
    PATH: `${node24}/node_modules/.bin${path.delimiter}${cleanEnvironment.PATH}`
  }
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** Polls until a condition holds, and throws if it has not in a minute. */
export async function eventually(what, condition) {
  for (let tries = 0; tries < 120; tries++) {
    if (await condition().catch(() => false)) return
    await sleep(500)
  }
  throw new Error(`Gave up waiting for ${what}`)
}

/** A site outside the repository, with the packed package installed. */
export class Site {
  /** `source` is the name of an example to copy, or files by their paths. */
  constructor(source, {needsNode24 = false, dependencies = {}} = {}) {
    this.folder = temporaryFolder()
    this.env = needsNode24 ? withNode24() : cleanEnvironment
    const filter = (file) =>
      !/\/(?:node_modules|dist|build|\.astro|\.next|\.docusaurus|package-lock\.json)$/.test(file)
    if (typeof source === 'string')
      cpSync(`${repository}examples/${source}`, this.folder, {recursive: true, filter})
    else writeFiles(this.folder, source)
    this.edit('package.json', (text) => {
      const manifest = JSON.parse(text)
      Object.assign(manifest.dependencies, dependencies, {'remark-numbering': `file:${tarball()}`})
      return JSON.stringify(manifest)
    })
    succeed(this.folder, ['npm', 'install', '--no-audit', '--no-fund'], {env: this.env})
  }

  read(name) {
    return readFileSync(path.join(this.folder, name), 'utf8')
  }

  /** Changes a file, and gives a function that changes it back. */
  edit(name, change) {
    const before = this.read(name)
    const after = change(before)
    if (after === before) throw new Error(`The edit of ${name} changed nothing`)
    writeFileSync(path.join(this.folder, name), after)
    return () => writeFileSync(path.join(this.folder, name), before)
  }

  tryBuild(...args) {
    return attempt(this.folder, ['npm', 'run', 'build', '--', ...args], {env: this.env})
  }

  build(...args) {
    return succeed(this.folder, ['npm', 'run', 'build', '--', ...args], {env: this.env})
  }

  /** Serves a folder at `base`, and nothing outside that. */
  async serveFolder(name, base = '') {
    const files = sirv(path.join(this.folder, name), {dev: true})
    const server = createServer((request, response) => {
      if (!request.url.startsWith(`${base}/`)) return response.writeHead(404).end()
      request.url = request.url.slice(base.length)
      files(request, response)
    })
    const url = `http://127.0.0.1:${await listen(server)}${base}`
    return {url, close: () => server.close().closeAllConnections()}
  }

  /** Starts one of the site's scripts as a server on loopback. */
  async serveScript(script, hostFlag, ...args) {
    const probe = createServer()
    const port = await listen(probe)
    await once(probe.close(), 'close')
    const child = spawn(
      'npm',
      ['run', script, '--', hostFlag, '127.0.0.1', '--port', String(port), ...args],
      {cwd: this.folder, env: this.env, detached: true, stdio: 'ignore'}
    )
    const close = () => {
      process.off('exit', close)
      process.kill(-child.pid)
    }
    process.on('exit', close)
    const url = `http://127.0.0.1:${port}`
    await eventually(`${script} to listen`, () => fetch(url).then(() => true))
    return {url, close}
  }
}
