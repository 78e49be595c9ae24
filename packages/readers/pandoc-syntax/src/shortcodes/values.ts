import {type Context, isRecord} from '@remark-numbering/core/internal'
import {readYamlKey} from '@remark-numbering/front-matter'
import {textOf, toolOf} from '../project/tool.js'
import type {IsSet} from '../read/conditions.js'

type Kind = 'var' | 'meta'

/** Finds what Quarto's `var` and `meta` stand for. A key such as `book.title` leads into objects. */
export class Values {
  readonly #context: Context
  readonly #found = new Map<string, unknown[]>()

  constructor(context: Context) {
    this.#context = context
  }

  get(kind: Kind, key: string): string | undefined {
    return this.at(kind, key.split('.'))
  }

  /** The page's own front matter comes before its project. */
  at(kind: Kind, [first = '', ...rest]: readonly string[]): string | undefined {
    if (!/^[\p{L}\p{N}_-]+$/u.test(first)) return undefined
    const name = `${kind} ${first}`
    const found = this.#found.get(name) ?? this.#read(kind, first)
    this.#found.set(name, found)
    const value = found
      .map((each) => rest.reduce(partOf, each))
      .find((each) => ['string', 'number', 'boolean'].includes(typeof each))
    return value === undefined ? undefined : String(value).trim()
  }

  readonly isSet: IsSet = (subject, name) =>
    subject === 'meta'
      ? this.get('meta', name) === 'true'
      : Boolean(toolOf(this.#context)?.profiles?.includes(name))

  #read(kind: Kind, key: string): unknown[] {
    const inFile = (name: string): unknown => readYamlKey(textOf(this.#context, name), key)?.value
    if (kind === 'var') return [inFile('_variables.yml')]
    const tool = toolOf(this.#context)
    const own = this.#context.document.frontMatter(key)?.value
    return [own, tool ? partOf(tool.metadata, key) : inFile('_quarto.yml')]
  }
}

/** Quarto counts a list's items from 1. */
function partOf(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value[Number(key) - 1]
  return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined
}
