import {assembleProcessor} from '@remark-numbering/book/internal'
import {type Page, register, type Target} from '@remark-numbering/core'
import type {Placed} from '@remark-numbering/core/internal'
import {namesIn} from '@remark-numbering/cross-references/internal'
import type {Options} from '@remark-numbering/preset'
import type {Root} from 'mdast'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import type {PluggableList, Processor} from 'unified'
import {VFile} from 'vfile'
import {sorted, spanOf} from './edits.js'
import {isOwnLabel} from './find/tags.js'
import {type Document, isMdx, type Key, type Source} from './types.js'

const keys: Key[] = ['headings', 'figures', 'tables', 'code', 'equations']

/** Parses a file as a site would. `number` then runs the plugin, which changes the tree. */
export function parse(
  source: Source,
  options: Options,
  plugins: PluggableList
): {tree: Root; number(tree: Root): VFile} {
  const syntax = isMdx(source.path) ? [remarkMath, remarkMdx] : undefined
  const processor = assembleProcessor({...options, log: false}, {syntax, plugins}).freeze()
  const file = new VFile({path: source.path, value: source.text})
  try {
    return {
      tree: processor.parse(file) as Root,
      number(tree) {
        processor.runSync(tree, file)
        return file
      }
    }
  } catch (error) {
    const {message, line} = error as Error & {line?: number}
    throw new Error(`Cannot parse \`${source.path}\`${line ? `, line ${line}` : ''}: ${message}`)
  }
}

export function readDocument(source: Source, lang: string | undefined): Document {
  let seen!: Page
  function watch(this: Processor): undefined {
    register(this, {
      name: 'adopt',
      phases(page) {
        seen = page
        return {}
      }
    })
  }
  const options: Options = {doctype: 'article', doclang: lang ?? 'en', topLevel: 1}
  const {tree, number} = parse(source, options, [watch])
  const listed = number(structuredClone(tree)).data.numbering?.targets ?? []
  const targets = keys.flatMap((key) => seen.targets(key)) as Array<Target & Placed>
  const [first] = tree.children
  return {
    ...source,
    tree,
    language: seen.language,
    names: namesIn(seen.language),
    counted: sorted(
      targets
        .filter(({item}) => !item.depth && !item.parent && !item.follows)
        .filter(({item}) => item.counted !== false && item.number === undefined)
        .map((target) => {
          const [span, {id}] = [spanOf(target), target.item]
          const mayBePlain = id === undefined || isOwnLabel(source.text, span, id)
          return {...span, key: target.key as Key, id, mayBePlain}
        })
    ),
    outline: new Set(
      targets
        .filter(({item}) => item.depth && !item.apart && item.number === undefined)
        .map((target) => spanOf(target).start)
    ),
    ids: new Set([
      ...[...listed, ...targets].map(({id}) => id),
      ...Array.from(source.text.matchAll(/\s(?:id|name)=["']([^"']+)/g), ([, id = '']) => id)
    ]),
    frontMatter: /^(?:yaml|toml)$/.test(first?.type ?? '')
      ? source.text.slice(0, spanOf(first ?? {}).end)
      : ''
  }
}
