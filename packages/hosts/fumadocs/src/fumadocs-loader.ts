import {createLoader, stateFile} from '@remark-numbering/next/internal'
import type {VFile} from 'vfile'
import {type HostOptions, redirectConfig} from './host/config.js'
import {remarkTypedFrontMatter} from './page/front-matter.js'
import {hasNewIncludes} from './page/included-files.js'
import {remarkIncludes} from './page/includes.js'
import {sourceTextPlugins} from './page/source-text.js'
import {remarkSplitTabs} from './page/tabs.js'

interface Compiler {
  addDependency(file: string): void
}

export default createLoader({
  async additions(setup) {
    // Fumadocs keeps compiled pages itself, by the files that it has been told of.
    const remarkDependOnState =
      () =>
      (_tree: unknown, {data}: VFile) => {
        ;(data._compiler as Compiler | undefined)?.addDependency(stateFile(setup))
      }
    const {before, after} = await sourceTextPlugins(setup.project)
    return {
      hostName: 'fumadocs',
      site: {data: {frontmatter: {}}},
      before: [remarkDependOnState, ...before],
      after: [remarkTypedFrontMatter, [remarkIncludes, setup.project], remarkSplitTabs, ...after]
    }
  },
  awaitsCount: ({state, setup}, file, source) =>
    hasNewIncludes(state.books, file, source, setup.project),
  async request(session, context) {
    const own = context.getOptions().host.options as unknown as HostOptions
    const {options, source} = await redirectConfig(session, own)
    context.addDependency(source)
    return {options}
  }
})
