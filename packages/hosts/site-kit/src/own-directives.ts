// Finds out whether a site's own plugins render a directive that the suite is about to take.
// No host can say, so they are tried on it, and on one of a made-up name, to see if that differs.
import {registerService, type Suite, selectorOf, suiteOf} from '@remark-numbering/core/internal'
import type {Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import {type Data, VFile} from 'vfile'

interface Options {
  /** Changes `file.data` for the trials, so that the host does not warn of the made-up name. */
  data?: Data | undefined
  /** Directives that the integration leaves to the site, such as `:::example`. */
  kept?: readonly string[] | undefined
}

const colon = 58

/**
 * Gives the hint `site-directive`, once for each name. List it before the suite's other plugins,
 * in a pipeline that runs asynchronously.
 */
export function siteDirectives(
  this: Processor,
  options?: Options
): (tree: Root, file: VFile) => Promise<undefined> {
  const tried = new Set(options?.kept)
  const toReport = new WeakMap<VFile, string[]>()
  const transform = registerService(this, {
    name: 'site-directives',
    phases: (page) => ({
      configure() {
        for (const selector of toReport.get(page.file) ?? []) {
          const name = selector.replace(/^:+/, '')
          page.hint(
            'site-directive',
            `A plugin of the site renders \`${selector}\` too, but remark-numbering takes it first; to keep yours, pass \`blocks: {${name}: false}\`, and to keep ours, \`ignore: ['site-directive']\``
          )
        }
      }
    })
  })

  return async (tree, file) => {
    const suite = suiteOf(this) as Suite
    if (!tree.data?.numbering && siteParsesDirectives(suite)) {
      for (const selector of selectorsIn(tree, new Set())) {
        if (!suite.directives.has(selector) || tried.has(selector)) continue
        tried.add(selector)
        if (await isRendered(this, selector, file, options?.data))
          toReport.set(file, [...(toReport.get(file) ?? []), selector])
      }
    }
    transform?.(tree, file)
  }
}

function siteParsesDirectives({syntax}: Suite): boolean {
  return Boolean(syntax.extensions?.some((one) => !('remarkNumbering' in one) && one.flow?.[colon]))
}

function selectorsIn(node: Nodes, found: Set<string>): Set<string> {
  if (node.type.endsWith('Directive')) found.add(selectorOf(node))
  if ('children' in node) for (const child of node.children) selectorsIn(child, found)
  return found
}

async function isRendered(
  processor: Processor,
  selector: string,
  {path, data}: VFile,
  changes: Data | undefined
): Promise<boolean> {
  const name = selector.replace(/^:+/, '')
  const colons = selector.slice(0, -name.length)
  // Of the same length, so that positions are the same.
  const madeUp = 'q'.repeat(name.length)
  const markdown = (as: string): string => `${colons}${as}[a]${colons === ':::' ? '\nb\n:::' : ''}`

  async function outcome(as: string): Promise<string> {
    // Our parser would read the real name in its own way.
    const tree = processor.parse(markdown(madeUp)) as Root
    const [block] = tree.children
    Object.assign((block?.type === 'paragraph' ? block.children[0] : block) ?? {}, {name: as})
    // The suite leaves alone a tree that is already numbered.
    tree.data = {numbering: {targets: []}}
    const file = new VFile({path, value: markdown(as), data: {...copyOf(data), ...changes}})
    const text = await processor.run(tree, file).then(JSON.stringify).catch(String)
    return text.toLowerCase().replaceAll(madeUp, name.toLowerCase())
  }

  const unknown = await outcome(madeUp)
  // The second trial tells a real difference from random ids and times.
  return unknown !== (await outcome(name)) && unknown === (await outcome(madeUp))
}

/** Plugins write into a file's data, and the real page must not see that. */
function copyOf(data: Data): Data {
  const copy = (value: unknown): unknown => {
    try {
      return structuredClone(value)
    } catch {
      return value
    }
  }
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, copy(value)]))
}
