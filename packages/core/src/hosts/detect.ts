import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {astroHost, isAstro} from './astro.js'
import {docusaurusHost, isDocusaurus} from './docusaurus.js'
import {type Fumadocs, findFumadocs, fumadocsHost} from './fumadocs.js'
import type {Host} from './host.js'
import {isMdxCompiler, mdxHost} from './mdx.js'
import {isNextra, nextraHost} from './nextra.js'
import {plainHost} from './plain.js'

/** What a processor's other plugins tell of its host. */
export interface Compiler {
  inMdxCompiler: boolean
  fumadocs: Fumadocs | undefined
  inNextra: boolean
}

export function detectCompiler(processor: Processor): Compiler {
  return {
    inMdxCompiler: isMdxCompiler(processor),
    fumadocs: findFumadocs(processor),
    inNextra: isNextra(processor)
  }
}

export function detectHost(file: VFile, {inMdxCompiler, fumadocs, inNextra}: Compiler): Host {
  if (isAstro(file)) return astroHost(file)
  if (isDocusaurus(file)) return docusaurusHost(file)
  const host = inMdxCompiler ? mdxHost(file) : plainHost(file)
  if (inNextra) return nextraHost(host)
  return fumadocs ? fumadocsHost(file, host, fumadocs) : host
}
