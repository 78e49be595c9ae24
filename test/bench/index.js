// Prints the tables of docs/performance.md. Arguments choose the parts: `npm run bench -- books`.
import {cpus} from 'node:os'
import {books} from './book.js'
import {badInput, overhead} from './pipeline.js'
import {againstMyst, scaling} from './transform.js'

const parts = {
  overhead,
  myst: () => againstMyst([100, 1000]),
  scaling,
  books,
  badInput,
  // Last, as it takes longest.
  mystLarge: () => againstMyst([10_000])
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const name of chosen) parts[name]()
