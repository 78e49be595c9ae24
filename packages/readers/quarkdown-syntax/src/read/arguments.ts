import {type Page, readIdMark, valueReader} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {Head} from './head.js'

/** A call's arguments, by the names of its parameters. */
export class Arguments {
  readonly #values = new Map<string, string>()
  readonly #read: ReturnType<typeof valueReader>

  /** `parameters` are those that we read, in the order of positional arguments. */
  constructor(
    readonly page: Page,
    {name, positional, named}: Head,
    parameters: readonly string[],
    readonly at: Nodes
  ) {
    this.#read = valueReader((reason) => page.hint('invalid-setting', reason, at))
    const given = [...positional.map((value, index) => [parameters[index], value]), ...named]
    for (const [key, value = ''] of given) {
      if (key && parameters.includes(key)) this.#values.set(key, value)
      else {
        const typed = `${key ? `${key}:` : ''}{${value}}`
        const reason = `Unexpected argument \`${typed}\`, which does nothing here; \`.${name}\` takes ${parameters.map((known) => `\`${known}\``).join(', ')}`
        page.hint('ignored-attribute', reason, at)
      }
    }
  }

  text(name: string): string | undefined {
    return this.#values.get(name)
  }

  keyword<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    const value = this.text(name)
    return value === undefined ? undefined : this.#read.keyword(value, name, words)
  }

  flag(name: string): boolean | undefined {
    const word = this.keyword(name, ['yes', 'no', 'true', 'false'])
    return word && (word === 'yes' || word === 'true')
  }

  integer(name: string, range: [number, number]): number | undefined {
    return this.#read.integer(this.text(name) ?? '', name, range)
  }

  /** `ref`, if it can be an id. */
  id(): string | undefined {
    const id = this.text('ref')
    if (!id || (!/\s/.test(id) && readIdMark(`{#${id}}`))) return id || undefined
    this.#read.reject(id, 'ref', 'an id of letters, digits and `_:.-`')
    return undefined
  }
}
