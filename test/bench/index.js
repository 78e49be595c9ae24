// Prints the tables of docs/performance.md. Arguments choose the parts: `npm run bench -- books`.
import {cpus} from 'node:os'
import {adopt} from './adopt.js'
import {books} from './book.js'
import {citations} from './citations.js'
import {docusaurus} from './docusaurus.js'
import {editor} from './editor.js'
import {next} from './next.js'
import {badInput, overhead} from './pipeline.js'
import {sites} from './sites.js'
import {size} from './size.js'
import {starlight} from './starlight.js'
import {againstMyst, scaling} from './transform.js'

const parts = {
  size,
  myst: againstMyst,
  overhead,
  scaling,
  books,
  citations,
  badInput,
  adopt,
  editor,
  sites,
  starlight,
  docusaurus,
  next
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)

const unknown = chosen.find((name) => !Object.hasOwn(parts, name))
if (unknown)
  throw new Error(`Unexpected part \`${unknown}\`, expected ${Object.keys(parts).join(', ')}`)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const name of chosen) await parts[name]()
