// `:numbered[key]{#id}` is the next number of a key, in running text.
import {
  type Collectors,
  type NumberingPhrase,
  type Page,
  partsOf,
  phrase,
  type Resolvers,
  span,
  type Target,
  text
} from '@remark-numbering/core'
import type {Nodes, PhrasingContent} from 'mdast'

export function numberText({number, language}: Target): PhrasingContent[] {
  if (number === undefined) return []
  return [language.direction === 'rtl' ? span(number, {dir: 'auto'}) : text(number)]
}

export class InlineNumbers {
  /** By their placeholders. */
  readonly #found = new Map<Nodes, {node: NumberingPhrase; target: Target}>()

  constructor(readonly page: Page) {}

  readonly collect: Collectors[':'] = (directive, place) => {
    const {page} = this
    const key = partsOf(directive).label
    // Without a label it came from the pipeline's own `remark-directive`, and is not ours.
    if (!key) return
    const {values: _, ...attributes} = page.readAttributes(directive, ['number'], directive)
    const name = `number ${this.#found.size}`
    const placeholder = {type: 'numberingInline', value: '', key, name} as const
    const node = phrase('span', {}, [placeholder])
    const target = page.add({...attributes, key, fallbackId: name}, directive)
    this.#found.set(placeholder, {node, target})
    page.replace(place, node)
    if (page.isNumbered(key) || !attributes.counted || attributes.number) return
    const reason = `Unexpected \`:numbered[${key}]\`, which shows nothing; set a format, as in \`numbering: {${key}: true}\``
    page.hint('near-miss', reason, directive)
  }

  readonly resolve: Resolvers['numberingInline'] = (node, {titleOf}) => {
    // In another page's title, it is the next of its name after that title's element.
    const isInTitle = ({item, order}: Target): boolean =>
      item.fallbackId === node.name && order > (titleOf?.order ?? 0)
    const target =
      this.#found.get(node)?.target ?? this.page.targets(node.key, 'book').find(isInTitle)
    return target ? numberText(target) : []
  }

  render(): void {
    for (const {node, target} of this.#found.values()) this.page.mark(target, node)
  }
}
