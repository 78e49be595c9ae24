// Fumadocs has expanded a page's `<include>` when the suite gets it. The index reads other pages
// without that plugin, which is asynchronous, so its rules are followed here.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {Transform} from '@remark-numbering/core'
import {type Context, hasMdx, registerService, unravel} from '@remark-numbering/core/internal'
import Slugger from 'github-slugger'
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString as toText} from 'mdast-util-to-string'
import type {Processor} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import {type SectionRules, sectionRulesOf} from '../host/versions.js'
import {type Include, includesIn} from './included-files.js'

/**
 * Counts included Markdown in each page that shows it, and lets messages name its file. Without the
 * site's folder, Fumadocs is looked for above the page.
 */
export function remarkIncludes(this: Processor, project?: string): Transform | undefined {
  return registerService(this, {
    name: 'fumadocs-includes',
    phases: (page, {document, suite}) => ({
      parse(tree) {
        // Other trees are captions.
        if (tree === page.tree && /[<:]include\b/.test(page.sourceOf(tree)))
          expandIn(
            {page, document, suite, project: project ?? path.dirname(page.file.path)},
            tree,
            [page.file.path]
          )
      }
    })
  })
}

type InSite = Pick<Context, 'page' | 'document' | 'suite'> & {project: string}

const isNamed = (node: Nodes, name: string): boolean => 'name' in node && node.name === name

/** `files` are the page, and the files through which `parent` is included in it. */
function expandIn(context: InSite, parent: Parents, files: readonly string[]): void {
  const {page} = context
  // Some versions turn the element into its code in place, and leave it the name.
  const isInclude = (node: Nodes): boolean => node.type !== 'code' && isNamed(node, 'include')
  const holdsOne = (node: Nodes): boolean =>
    node.type === 'paragraph' && node.children.some(isInclude)
  const children = (parent.children as Nodes[]).flatMap((child) =>
    child.type === 'paragraph' && holdsOne(child) ? unravel(child) : [child]
  )
  parent.children = children.map((child): Nodes => {
    if (child.type !== 'root' && !isInclude(child) && !holdsOne(child)) {
      if ('children' in child) expandIn(context, child, files)
      return child
    }
    const [include] = includesIn(page.sourceOf(child), files.at(-1) ?? '', page.file.cwd)
    if (!include || files.includes(include.file)) return child
    if (!include.isMarkdown) return {type: 'code', value: '', position: child.position}
    const root = place(context, include, child.type === 'root' ? child : undefined)
    expandIn(context, root, [...files, include.file])
    return Object.assign(root, {position: child.position})
  }) as RootContent[]
}

/** Gives the tree of an included file, with places that name that file. */
function place({document, suite, project}: InSite, {file, section}: Include, given?: Root): Root {
  const text = readFileSync(file, 'utf8')
  const [matter = ''] = /^---\r?\n.+?\r?\n---\r?\n?/s.exec(text) ?? []
  const body = text.slice(matter.length)
  const {extensions, mdastExtensions} = suite.syntax
  const own = extensions?.filter(({text}) => file.endsWith('.mdx') || !hasMdx(text))
  const root = given ?? fromMarkdown(body, {extensions: own, mdastExtensions})
  if (!given && section !== undefined)
    root.children = sectionOf(root, section, sectionRulesOf(project))

  const [lines, base] = [matter.split('\n').length - 1, document.addSource(body)]
  visit(root, (node) => {
    if (node === root) return undefined
    const {position} = node
    const shift = ({line, column, offset = 0}: NonNullable<typeof position>['start']) => ({
      line: line + lines,
      column,
      offset: offset + base,
      file
    })
    node.position = position && {start: shift(position.start), end: shift(position.end)}
    // What that one holds comes from yet another file.
    return node.type === 'root' ? SKIP : undefined
  })
  return root
}

/** What is in a `<section>` with an id, or from a heading with that id to the one that ends it. */
function sectionOf(root: Root, id: string, rules: SectionRules): RootContent[] {
  const slugger = new Slugger()
  let found: RootContent[] | undefined
  let isOpen = false
  let depth = 0
  visit(root, (node) => {
    if (node.type === 'root') return undefined
    if (found && !isOpen) return SKIP
    if (node.type === 'heading' && !(isOpen && rules.keepsSubheadings && node.depth > depth)) {
      const title = toText(node, {includeImageAlt: false})
      depth = node.depth
      isOpen = !found && (/\[#(.+?)]\s*$/.exec(title)?.[1] ?? slugger.slug(title)) === id
      if (isOpen && rules.setsIds) node.data = {...node.data, hProperties: {id}}
      if (isOpen) found = [node]
    } else if (isOpen) found?.push(node)
    else if (isNamed(node, 'section') && idOf(node) === id) found = (node as Parents).children
    else return undefined
    return SKIP
  })
  return found ?? []
}

function idOf(node: Nodes): unknown {
  const attributes = 'attributes' in node ? node.attributes : undefined
  if (!Array.isArray(attributes)) return attributes?.id
  return attributes.find((one) => 'name' in one && one.name === 'id')?.value
}
