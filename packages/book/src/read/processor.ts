import remarkNumbering, {type Options} from '@remark-numbering/preset'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import {type PluggableList, type Processor, unified} from 'unified'

interface Parts {
  /** Syntax beside front matter and GFM. Without it, there is math. */
  syntax?: PluggableList | undefined
  /** What follows the suite: readers, books, and the way to an output. */
  plugins?: PluggableList | undefined
}

/** A processor for whoever reads pages without a host: the command, `--adopt`, `readBook` and the editor. */
export function assembleProcessor(options: Options, {syntax, plugins = []}: Parts): Processor {
  // Our copies are bundled, and unified merges options only for the very same function.
  const given = unified()
    .use(plugins)
    .attachers.map(([plugin]) => plugin)
  const theirs = <Plugin extends {name: string}>(ours: Plugin): Plugin =>
    (given.find(({name}) => name === ours.name) as Plugin | undefined) ?? ours
  const processor = unified()
  processor
    .use([remarkParse, [theirs(remarkFrontmatter), ['yaml', 'toml']], theirs(remarkGfm)])
    .use(syntax ?? [theirs(remarkMath)])
    .use(remarkNumbering, options)
    .use(plugins)
  return processor
}
