import {type Pluggable, type Plugin, type Processor, unified} from 'unified'
import type {Plugins} from '../astro-types.js'

const builtIn = /^remark(?:Parse|Mdx|MarkAndUnravel|Gfm|Smartypants)$/

/**
 * A list in `mdx({remarkPlugins})` replaces the site's, and ours with it, and an integration cannot
 * see that option. So this plugin goes into the other lists, and puts back those that are missing.
 */
export function keepInMdx({remarkPlugins, rehypePlugins}: Plugins): Plugin {
  return function remarkNumberingInMdx(this: Processor): undefined {
    const used = this.attachers.filter(([plugin]) => plugin.name !== remarkNumberingInMdx.name)
    const indexOf = (name: string): number => used.findIndex(([plugin]) => plugin.name === name)
    const missing = (list: Pluggable[]): Pluggable[] =>
      list.filter((entry) => !used.some(([plugin]) => plugin === [entry].flat()[0]))
    const [remark, rehype] = [missing(remarkPlugins), missing(rehypePlugins)]
    const [toHast, toScript] = [indexOf('remarkRehype'), indexOf('rehypeRecma')]
    if (toHast < 0 || toScript < 0 || remark.length + rehype.length === 0) return

    // Ours go before the site's plugins, and after those that MDX and Astro start with.
    const first = used.findIndex(([plugin]) => !builtIn.test(plugin.name))
    // Plugins cannot be put in among those that are attached, so a new processor does the work.
    const whole = unified()
      .use(used.slice(0, first))
      .use(remark)
      .use(used.slice(first, toHast + 1))
      .use(rehype)
      .use(used.slice(toHast + 1))
    Object.assign(this, {parse: whole.parse.bind(whole), run: whole.run.bind(whole)})
  } as Plugin
}
