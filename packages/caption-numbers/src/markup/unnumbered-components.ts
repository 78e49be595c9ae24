import type {Hints, Page} from '@remark-numbering/core'
import type {MdxJsxFlowElement} from 'mdast-util-mdx'

/** The name of the first component with each `id`. */
function componentsById(page: Page): Map<unknown, string> {
  const places = page.select('mdxJsxFlowElement', 'mdxJsxTextElement').toReversed()
  return new Map(
    places.flatMap(({node}) => {
      const {name, attributes} = node as MdxJsxFlowElement
      const id = attributes.find((prop) => 'name' in prop && prop.name === 'id')?.value
      return name && /^[A-Z]/.test(name) ? [[id, name]] : []
    })
  )
}

/** An `{#id}` after a component such as `<Image>` is JavaScript to MDX, and stops the build. */
export function adviserOnComponents(page: Page): Hints['unknownId'] {
  let names: Map<unknown, string> | undefined
  return (id) => {
    names ??= componentsById(page)
    return (
      names.get(id) &&
      `\`<${names.get(id)}>\` has it and is not numbered, so remove its \`id\`, and put a line \`:::figure[Caption]{#${id}}\` before it and a line \`:::\` after it`
    )
  }
}
