import {
  block,
  type Collectors,
  capitalized,
  type NumberingBlock,
  type NumberingPhrase,
  type Page,
  type Place,
  partsOf,
  phrase,
  type Target
} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {Block} from './options.js'

export interface Found {
  node: NumberingBlock
  target: Target
  /** For a theorem-like block. */
  head?: {name: string; title: NumberingPhrase}
}

export interface Collected {
  blocks: Map<Nodes, Found>
  /** The block that each `:number` shows. */
  numbers: Map<Nodes, Target>
}

/** `blocks` has the theorem-like blocks by selector. */
export function collectors(
  page: Page,
  blocks: ReadonlyMap<`:::${string}`, Block>,
  collected: Collected
): Collectors {
  function enclosing(place: Place): Found[] {
    const result: Found[] = []
    for (let above = place.parent; above; above = above.parent) {
      const found = collected.blocks.get(above.node)
      if (found) result.push(found)
    }
    return result
  }

  const result: Collectors = {
    ':::numbered'(directive, place) {
      const {label: key, id, classes, body} = partsOf(directive)
      if (!key)
        page.warn(
          'invalid-setting',
          'Unexpected `:::numbered` without a key, expected one like `:::numbered[tasks]`',
          directive
        )
      const node = block('div', classes.length > 0 ? {className: classes} : {}, body)
      collected.blocks.set(node, {node, target: page.add({key: key || 'numbered', id}, directive)})
      page.replace(place, node)
    },
    ':number'(node, place) {
      // A reader of another syntax can ask for the nth `:::numbered` around it.
      const outer = node.attributes?.outer
      const around = enclosing(place)
      const found = outer ? around.filter(({head}) => !head)[Number(outer)] : around[0]
      if (found) collected.numbers.set(node, found.target)
    }
  }

  const theorem: Collectors[':::'] = (directive, place) => {
    const term = directive.name
    const {key, name: given} = blocks.get(`:::${term}`) as Block
    page.checkAttributes(directive)
    const {title, id, classes, body} = partsOf(directive)
    const ownName = typeof given === 'object' ? page.language.choose(given) : given
    const name = ownName ?? page.language.word(term) ?? englishName(term, given)
    const head = {name, title: phrase('span', {}, title)}
    const node = block('div', {className: ['numbering-theorem', ...classes], dataBlock: term}, [
      head.title,
      ...body
    ])
    const target = page.add(
      {key, id, title, term, name: given === undefined ? undefined : name},
      directive
    )
    collected.blocks.set(node, {node, target, head})
    page.replace(place, node)
  }
  for (const selector of blocks.keys()) result[selector] = theorem
  return result
}

function englishName(term: string, given: Block['name']): string {
  const english = Object.entries(given ?? {}).find(([locale]) =>
    /^en(?:glish)?(?![a-z])/i.test(locale)
  )
  return english?.[1] ?? capitalized(term)
}
