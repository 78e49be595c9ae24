import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {createProcessor, markdownParser} from '../support/render.js'
import {prose, sections} from './documents.js'
import {printTable, race} from './measure.js'

const without = markdownParser().use(remarkRehype).use(rehypeStringify)
const preset = createProcessor({options: {doclang: 'en'}})

function compare(name, markdown, rounds, repeats = 1, warmUps = 3) {
  const timed = (processor) => () => () => {
    for (let count = 0; count < repeats; count++) processor.processSync(markdown)
  }
  const ms = race({without: timed(without), preset: timed(preset)}, rounds, warmUps)
  return [
    name,
    ms.without / repeats,
    ms.preset / repeats,
    (ms.preset - ms.without) / repeats,
    ms.preset / ms.without
  ]
}

const head = ['Document', 'Without, ms', 'With, ms', 'Added, ms', 'Times']

export function overhead() {
  printTable('Markdown to HTML', head, [
    compare('Prose, 100 kB', prose(100), 101),
    compare('A small page of prose, 1 kB', prose(1), 201, 10, 50),
    compare('A small page of one section', sections(1), 201, 10, 50)
  ])
}

export function badInput() {
  const pieces = ['[^:', '[^: ', '{#', ':ref[', '"', ':ref[a]{#', '{#a b="', '::: ', '@a:']
  const rows = pieces.flatMap((piece) => {
    const run = piece.repeat(100_000 / piece.length)
    return [
      compare(`\`${piece}\``, run, 3, 1, 0),
      compare(`\`${piece}\`, then \` ]}\``, `${run} ]}`, 3, 1, 0)
    ]
  })
  printTable('100 kB of one piece of syntax', head, rows)
}
