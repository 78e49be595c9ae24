import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {printTable} from './measure.js'

const command = fileURLToPath(new URL('../../dist/bin.js', import.meta.url))
const prose =
  'The tide comes in twice a day, and the birds of the coast follow it closely. '.repeat(5)

/** Sections with a figure, a table and mentions each. The last figure has a gap before it, so is left. */
export function typedPage(megabytes) {
  let text = ''
  for (let chapter = 1; text.length < megabytes * 1e6; chapter++) {
    text += `# ${chapter} Coast\n\n`
    for (let index = 1; index <= 10; index++) {
      const number = `${chapter}.${index}`
      text += `## ${number} Bay\n\n${prose}See Figure ${number} and Section ${chapter}.1.\n\n`
      text += `![Map](map.png)\n\n*Figure ${number}: Map of bay ${number}*\n\n${prose}\n\n`
      text += `Table ${number}: Tides of bay ${number}\n\n| Day | Height |\n| - | - |\n| 1 | 2 |\n\n`
    }
  }
  return `${text}![Map](map.png)\n\n*Figure 1.99: Lost*\n`
}

const reportUsage =
  'data:text/javascript,import {writeFileSync} from "node:fs";process.on("exit",()=>writeFileSync(3,JSON.stringify(process.resourceUsage())))'

function measure(folder, megabytes, flags) {
  writeFileSync(path.join(folder, 'page.md'), typedPage(megabytes))
  const {output} = spawnSync(
    process.execPath,
    ['--import', reportUsage, command, '--adopt', ...flags, 'page.md'],
    {cwd: folder, stdio: ['ignore', 'ignore', 'pipe', 'pipe']}
  )
  if (!/convert(?:ed)? \d+ headings/i.test(output[2])) throw new Error(String(output[2]))
  const {userCPUTime, systemCPUTime, maxRSS} = JSON.parse(output[3])
  return [(userCPUTime + systemCPUTime) / 1e6, maxRSS / 1e3]
}

export function adopt() {
  const folder = mkdtempSync(path.join(tmpdir(), 'bench-adopt-'))
  try {
    const rows = [[], ['--write']].map((flags) => {
      const [small] = measure(folder, 0.2, flags)
      const [large, memory] = measure(folder, 2, flags)
      return [`\`${['--adopt', ...flags].join(' ')}\``, small, large, large / small, memory]
    })
    printTable(
      'Adopting one page',
      ['Command', '0.2 MB, CPU s', '2 MB, CPU s', 'Ratio', 'Peak at 2 MB, MB'],
      rows
    )
  } finally {
    rmSync(folder, {recursive: true})
  }
}
