import katex from 'katex'

function typeset({type, value}, {sourceFormat}) {
  const html = katex.renderToString(value, {displayMode: type === 'math', throwOnError: false})
  if (sourceFormat !== 'mdx') return {type: 'html', value: html}
  const attributes = [{type: 'mdxJsxAttribute', name: 'set:html', value: html}]
  return {type: 'mdxJsxTextElement', name: 'Fragment', attributes, children: []}
}

/** A Sätteri plugin that typesets math with KaTeX. */
export const katexMath = {name: 'katex', math: typeset, inlineMath: typeset}
