// Renders the article and the paper beside their images, and prints where the pages are.
import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url))

for (const name of ['paper/paper', 'article/article']) {
  const page = pathOf(`${name}.html`)
  execFileSync(
    process.execPath,
    [pathOf('../dist/bin.js'), '--standalone', '--strict', '-o', page, pathOf(`${name}.md`)],
    {stdio: 'inherit'}
  )
  console.log(page)
}
