import {
  type Attributes,
  block,
  type Collectors,
  capitalized,
  type Item,
  type NumberingBlock,
  type Page,
  type Place,
  partsOf,
  phrase,
  type Target,
  toId
} from '@remark-numbering/core'
import type {Nodes, PhrasingContent} from 'mdast'
import type {Gathering} from './gather.js'
import type {Head} from './head.js'
import {type Block, defaultKey} from './options.js'

export interface Found {
  node: NumberingBlock
  target: Target
  /** For a theorem-like block. */
  head?: Head
  title?: PhrasingContent[]
}

export interface Collected {
  blocks: Map<Nodes, Found>
  /** The block that each `:number` shows. */
  numbers: Map<Nodes, Target>
}

const blockKeys = ['number', 'continues', 'lists']
const theoremKeys = [...blockKeys, 'short', 'restates', 'of', 'collapse', 'lines']

/** `blocks` has the theorem-like blocks by selector. */
export function collectors(
  page: Page,
  blocks: ReadonlyMap<`:::${string}`, Block>,
  collected: Collected,
  gathering: Gathering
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
      const {label: key, body} = partsOf(directive)
      const {values, ...attributes} = page.readAttributes(directive, blockKeys, directive)
      if (!key)
        page.warn(
          'invalid-setting',
          'Unexpected `:::numbered` without a key, expected one like `:::numbered[tasks]`',
          directive
        )
      const node = block('div', {}, body)
      const item = {...attributes, key: key || 'numbered', follows: followsOf(values)}
      node.data = {...node.data, numberingLists: {format: values.lists, areLines: false}}
      page.replace(place, node)
      collected.blocks.set(node, {node, target: page.add(item, node)})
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
    const term = directive.data?.numberingTerm ?? directive.name
    const {key, name: given, hidden = false} = blocks.get(`:::${term}`) ?? {key: defaultKey(term)}
    const {values, ...attributes} = page.readAttributes(directive, theoremKeys, directive)
    const {title, label: typed, body} = partsOf(directive)
    const ownName = typeof given === 'object' ? page.language.choose(given) : given
    const name = ownName ?? page.language.word(term) ?? englishName(term, given)
    const isFolded = readSwitch(page, 'collapse', values.collapse, directive)
    const head = {name, typed, isFolded, isHidden: hidden}
    const heading = phrase('span', {}, title)
    heading.data = {...heading.data, numberingHead: head}
    const node = block(
      isFolded ? 'details' : 'div',
      {className: ['numbering-theorem'], dataBlock: term},
      [heading, ...body]
    )
    const follows = followsOf(values)
    const isNamedByOriginal = follows?.repeats === false && title.length === 0
    // In the types that number any block, one that the `std` table lacks still needs a name.
    const needsName = given !== undefined || (page.likeLatex && !page.language.word(term))
    const item: Item = {
      ...attributes,
      key,
      listKey: key === defaultKey(term) ? undefined : defaultKey(term),
      bare: key === 'equations',
      term,
      name: needsName ? name : undefined,
      title: isNamedByOriginal ? [{type: 'numberingOf', value: name}] : title,
      body: node.children,
      follows
    }
    if (follows?.repeats === false && title.length > 0)
      item.short ??= [{type: 'numberingHead', value: name, typed}]
    const areLines = readSwitch(page, 'lines', values.lines, directive)
    node.data = {...node.data, numberingLists: {format: values.lists, areLines}}
    page.replace(place, node)
    const target = page.add(item, node)
    collected.blocks.set(node, {node, target, head, title})
    return hidden ? gathering.hide(place, target) : undefined
  }
  for (const selector of blocks.keys()) result[selector] = theorem
  return result
}

const switches = {collapse: 'fold the block', lines: 'number its lines'}

function readSwitch(
  page: Page,
  name: keyof typeof switches,
  typed: string | undefined,
  at: Nodes
): boolean {
  if (typed === undefined || /^(?:false|no)$/i.test(typed)) return false
  if (['true', 'yes', name, ''].includes(typed.toLowerCase())) return true
  const reason = `Unexpected \`${name}=${typed}\`, which does nothing; write \`{${name}}\` to ${switches[name]}`
  page.hint('ignored-attribute', reason, at)
  return false
}

function followsOf(values: Attributes['values']): Item['follows'] {
  const attribute = ['restates', 'continues'].find((name) => values[name] !== undefined) ?? 'of'
  const typed = values[attribute]?.replace(/^#/, '')
  if (typed === undefined) return undefined
  return {id: toId(typed) ?? typed, attribute, repeats: attribute !== 'of'}
}

function englishName(term: string, given: Block['name']): string {
  const english = Object.entries(given ?? {}).find(([locale]) =>
    /^en(?:glish)?(?![a-z])/i.test(locale)
  )
  return english?.[1] ?? capitalized(term)
}
