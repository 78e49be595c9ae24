import {pathToFileURL} from 'node:url'
import {satteri as astroProcessor} from '@astrojs/markdown-satteri'
import {compile} from '@mdx-js/mdx'
import extendSatteri from '@remark-numbering/satteri'
import {load} from 'js-yaml'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkNumbering from 'remark-numbering'
import rehypeNumbering from 'remark-numbering/rehype'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import * as satteri from 'satteri'
import {unified} from 'unified'

const asDiv = (node, editor) => editor.setProperty(node, 'data', {hName: 'div', ...node.data})

/** Of a directive that nothing handles, Sätteri makes nothing or text, and unified a `div`. */
const directivesAsOnUnified = {
  name: 'directives',
  containerDirective: asDiv,
  leafDirective: asDiv,
  textDirective: asDiv
}

/**
 * Gives a function that takes a page through Astro's Sätteri processor, with the suite unless
 * `bare`. `site` holds the processor's own options.
 */
export function onSatteri({options, plugins = [], mdx = false, site = {}, bare = false} = {}) {
  const seen = {}
  const keepTree = {name: 'tree', before: (root) => keep(seen, {tree: structuredClone(root)})}
  const processor = astroProcessor({
    ...site,
    features: {math: true, smartPunctuation: false, ...site.features},
    mdastPlugins: [...(site.mdastPlugins ?? []), directivesAsOnUnified],
    hastPlugins: [...(site.hastPlugins ?? []), keepTree]
  })
  if (!bare) extendSatteri(processor, satteri, suite(options, plugins, seen))
  const shared = {syntaxHighlight: false}
  const renderer = mdx ? processor.createMdxRenderer(shared, {}) : processor.createRenderer(shared)

  return async (source, path = `/page.${mdx ? 'mdx' : 'md'}`) => {
    const {body, frontmatter} = asAstroGives(source)
    const output = mdx
      ? await (await renderer).process(body, path, frontmatter)
      : await (await renderer).render(body, {frontmatter, fileURL: pathToFileURL(path)})
    return {...seen, output}
  }
}

/** The same on unified. */
export function onUnified({options, before = [], plugins = [], mdx = false, site = {}} = {}) {
  return async (source, path = `/page.${mdx ? 'mdx' : 'md'}`) => {
    const seen = {}
    const {body, frontmatter} = asAstroGives(source)
    const file = {path, value: body, data: {astro: {frontmatter}}}
    const ours = suite(options, plugins, seen)
    const syntax = [remarkGfm, remarkMath, ...(site.features?.directive ? [remarkDirective] : [])]
    const remarkPlugins = [...syntax, ...before, ...ours.remarkPlugins]
    const rehypePlugins = [
      ...ours.rehypePlugins,
      () => (tree) => keep(seen, {tree: structuredClone(tree)})
    ]
    if (mdx) await compile(file, {remarkPlugins, rehypePlugins})
    else {
      await unified()
        .use(remarkParse)
        .use(remarkPlugins)
        .use(remarkRehype, {allowDangerousHtml: true})
        .use(rehypePlugins)
        .use(function () {
          this.compiler = () => ''
        })
        .process(file)
    }
    return seen
  }
}

const keep = (seen, part) => void Object.assign(seen, part)

function suite(options, plugins, seen) {
  const keepFile = () => (_tree, file) => keep(seen, {file})
  return {
    remarkPlugins: [[remarkNumbering, {log: false, ...options}], ...plugins, keepFile],
    rehypePlugins: [rehypeNumbering]
  }
}

function asAstroGives(source) {
  const [block = '', yaml = ''] =
    /^---\n(.*?\n)---$/ms.exec(source.startsWith('---') ? source : '') ?? []
  return {
    body: block.replace(/[^\n]/g, ' ') + source.slice(block.length),
    frontmatter: yaml.trim() ? load(yaml) : {}
  }
}

/** All that a reader or an author gets: elements, their attributes and text, targets and messages. */
export function outcome({tree, file}) {
  return {
    html: outline(tree),
    targets: file?.data.numbering?.targets,
    messages: file?.messages.map(({line, column, ruleId, reason, fatal}) =>
      [line, column, ruleId, reason, fatal].join(' ')
    )
  }
}

/** A line for each tag and text. The two differ in how they spell attributes, and in blank text. */
export function outline(tree) {
  const write = (node) => {
    if (node.type === 'root') return node.children.map(write).join('')
    if (!node.children) return node.type === 'text' ? node.value : `\0${node.value.trim()}\0`
    const name = node.tagName ?? `jsx:${node.name}`
    const entries = node.attributes?.map(({name, value}) => [name ?? '...', value?.value ?? value])
    const attributes = (entries ?? Object.entries(node.properties ?? {}))
      .filter(([, value]) => value !== undefined && value !== null && value !== false)
      .map(([key, value]) => [key, value === true ? '' : [value].flat().join(' ')])
      .map(([key, value]) => (key === 'align' ? ['style', `text-align: ${value}`] : [key, value]))
      .map(([key, value]) => ` ${key.replaceAll('-', '').toLowerCase()}="${value}"`)
    return `\0<${name}${attributes.sort().join('')}>\0${node.children.map(write).join('')}\0</${name}>\0`
  }
  return write(tree)
    .split('\0')
    .map((part) => part.replace(/\s*\n\s*/g, '\n').replace(/^\n|\n$/g, ''))
    .filter(Boolean)
    .join('\n')
}
