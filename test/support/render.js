import {selectAll} from 'hast-util-select'
import {toString as toText} from 'hast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkNumbering from 'remark-numbering'
import remarkPandoc from 'remark-numbering/pandoc'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import rehypeNumbering from 'remark-numbering/rehype'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

/** What a pipeline may load before and after the suite. */
export const pipelines = {
  plain: {},
  directive: {before: [remarkDirective]},
  mdx: {before: [remarkMdx]},
  late: {after: [remarkMdx, remarkDirective]},
  quarkdown: {after: [remarkQuarkdown]},
  pandoc: {after: [remarkPandoc]},
  pandocMdx: {before: [remarkMdx], after: [remarkPandoc]}
}

export function markdownParser() {
  return unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMath)
}

export function createProcessor({
  options,
  before = [],
  after = [],
  toHast,
  rehype = [rehypeNumbering]
} = {}) {
  return markdownParser()
    .use(before)
    .use(remarkNumbering, {log: false, ...options})
    .use(after)
    .use(remarkRehype, toHast)
    .use(rehype)
    .use(rehypeStringify)
}

/** Runs a processor, and gives ways to look at the result. */
export function inspect(processor, source) {
  const file = new VFile(source)
  const tree = processor.runSync(processor.parse(file), file)
  const ruleIds = (isHint) =>
    file.messages.filter(({fatal}) => (fatal === undefined) === isHint).map(({ruleId}) => ruleId)
  const [rules, hints] = [ruleIds(false), ruleIds(true)]
  return {
    file,
    tree,
    rules,
    hints,
    targets: file.data.numbering?.targets,
    html: () => processor.stringify(tree),
    /** `selector` gives the matches' text, and `selector @property` a property of each. */
    query(query) {
      if (query === 'rules') return rules
      if (query === 'hints') return hints
      const [selector, property] = query.split(' @')
      return selectAll(selector, tree).map((node) =>
        property ? (node.properties[property] ?? null) : toText(node).replace(/\s+/g, ' ').trim()
      )
    }
  }
}

export function render(source, options, setup) {
  return inspect(createProcessor({options, ...setup}), source)
}

/** Asserts the result of each query. No warning is expected unless `rules` names some. */
export function expectAll(result, expected, context = '') {
  for (const [query, want] of Object.entries({rules: [], ...expected})) {
    assert.equal(result.query(query), want, `${query} ${context}`)
  }
}

/** A test that a document gives the same results whatever else the pipeline loads. */
export function example(
  name,
  markdown,
  expected,
  {only = ['plain', 'directive', 'mdx', 'late'], ...options} = {}
) {
  test(name, () => {
    for (const pipeline of only)
      expectAll(render(markdown, options, pipelines[pipeline]), expected, `in ${pipeline}`)
  })
}

export const en = {doclang: 'en'}

/** A figure, with a blank line after it. */
export const figure = (caption = '', id = '') =>
  `![alt](a.png "${caption}")${id && ` {#${id}}`}\n\n`

export const table = '| a |\n| - |\n| 1 |\n'

export const fence = (info, content = 'x') => `\`\`\`${info}\n${content}\n\`\`\`\n\n`
