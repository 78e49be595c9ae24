// Whole builds are compared by CPU time, which other work on the machine disturbs least.
import {readdirSync, readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import {repository} from '../support/folder.js'
import {succeed} from '../support/install.js'
import {median, round} from './measure.js'

export const rounds = Number(process.env.ROUNDS ?? 7)

/**
 * Pages by name, each with a title in its front matter: the Markdown in the folder `PROSE`, else
 * this project's docs, repeated to make about 100.
 */
export function prosePages() {
  const folder = process.env.PROSE ?? `${repository}docs`
  const names = readdirSync(folder, {recursive: true}).filter((name) => name.endsWith('.md'))
  const copies = process.env.PROSE ? 1 : Math.ceil(100 / names.length)
  const pages = Array.from({length: copies}, () => names.sort()).flat()
  return Object.fromEntries(
    pages.map((name, index) => {
      const body = readFileSync(path.join(folder, name), 'utf8')
        .replace(/^---\n.*?\n---\n/s, '')
        // The images are not copied, and the host leaves alone those that start at the root.
        .replace(/(!\[[^\]]*\]\()(?!\w+:|\/)/g, '$1/')
      return [`page-${index + 1}.md`, `---\ntitle: Page ${index + 1}\n---\n\n${body}`]
    })
  )
}

/** The same in chapters of ten pages, whose titles are in their front matter alone. */
export function proseChapters() {
  return Object.fromEntries(
    Object.entries(prosePages()).map(([name, text], index) => [
      `chapter-${Math.floor(index / 10) + 1}/${name}`,
      text.replace(/(?<=---\n\n)# .*\n/, '')
    ])
  )
}

export function sizeOf(pages) {
  const kilobytes = Math.round(Buffer.byteLength(Object.values(pages).join('')) / 1000)
  return `${Object.keys(pages).length} pages, ${kilobytes} kB`
}

export function remove(site, names) {
  for (const name of names) rmSync(path.join(site.folder, name), {recursive: true, force: true})
}

/** Seconds of CPU that a shell command and its children take in a site. */
export function cpuOf(site, command, env = site.env) {
  const log = succeed(site.folder, ['sh', '-c', `${command} && times`], {env})
  const userAndSystem = [...log.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2)
  return userAndSystem.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + +seconds, 0)
}

export const buildColumns = ['Build', 'Host alone, s', 'With us, s', 'Times', 'Lowest to highest']

/**
 * A row of `buildColumns` for each contender after the first, which is the host alone. Each gives its
 * seconds. They take turns in changing order, and a ratio is taken within each round, as the
 * machine's speed drifts.
 */
export function raceBuilds(contenders, warmUps = 0) {
  const names = Object.keys(contenders)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let turn = -warmUps; turn < rounds; turn++) {
    for (const name of turn % 2 ? names.toReversed() : names) {
      const seconds = contenders[name]()
      if (turn >= 0) samples[name].push(seconds)
    }
  }
  const alone = samples[names[0]]
  return names.slice(1).map((name) => {
    const ratios = samples[name].map((seconds, turn) => seconds / alone[turn])
    const range = `${round(Math.min(...ratios))} to ${round(Math.max(...ratios))}`
    return [name, median(alone), median(samples[name]), median(ratios), range]
  })
}
