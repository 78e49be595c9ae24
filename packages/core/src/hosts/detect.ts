// An integration names its host. For plugins that are listed by hand, it is detected here.
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {astroHost} from './astro.js'
import {docusaurusHost} from './docusaurus.js'
import {fumadocsHost} from './fumadocs.js'
import type {Host} from './host.js'
import {nextraHost} from './nextra.js'
import {byExtension, plainHost} from './plain.js'

/** `mdx` is Next, and any other host that only runs MDX's compiler. */
export type HostName = 'astro' | 'docusaurus' | 'fumadocs' | 'mdx' | 'nextra'

/** What a processor's plugins tell of its host, as plain data. */
export interface Compiler {
  /** The host that an integration has named. */
  named?: HostName | undefined
  inMdxCompiler: boolean
  /** `hasSteps` is for `remarkSteps`, which numbers some headings itself. */
  fumadocs: {hasSteps: boolean} | undefined
  inNextra: boolean
}

export function detectCompiler({attachers}: Processor): Compiler {
  const has = (name: string): boolean => attachers.some(([plugin]) => plugin.name === name)
  return {
    inMdxCompiler: has('remarkMarkAndUnravel'),
    // This plugin makes its search index.
    fumadocs: has('remarkStructure') ? {hasSteps: has('remarkSteps')} : undefined,
    inNextra: has('remarkMdxFrontMatter') && has('remarkHeadings')
  }
}

function detect({data}: VFile, {fumadocs, inNextra}: Compiler): HostName | undefined {
  if (data.astro) return 'astro'
  // Other plugins set `frontMatter` too, so that proves nothing.
  if (typeof data.compilerName === 'string') return 'docusaurus'
  if (inNextra) return 'nextra'
  return fumadocs && 'fumadocs'
}

export function hostOf(file: VFile, compiler: Compiler): Host {
  const name = compiler.named ?? detect(file, compiler)
  if (name === 'astro') return astroHost(file)
  if (name === 'docusaurus') return docusaurusHost(file)
  // MDX's compiler also reads `.md` files, without MDX's syntax.
  const host: Host =
    compiler.named || compiler.inMdxCompiler
      ? {...plainHost(file), name: 'mdx', hidesMessages: true, readsAsMdx: byExtension}
      : plainHost(file)
  if (name === 'nextra') return nextraHost(host)
  return name === 'fumadocs' ? fumadocsHost(file, host, Boolean(compiler.fumadocs?.hasSteps)) : host
}
