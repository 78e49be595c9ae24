import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {astroHost, isAstro} from './astro.js'
import {docusaurusHost, isDocusaurus} from './docusaurus.js'
import {fumadocsHost, isFumadocs} from './fumadocs.js'
import type {Host} from './host.js'
import {isMdxCompiler, mdxHost} from './mdx.js'
import {isNextra, nextraHost} from './nextra.js'
import {plainHost} from './plain.js'

/** What a processor's other plugins tell of its host. */
export interface Compiler {
  inMdxCompiler: boolean
  inFumadocs: boolean
  inNextra: boolean
}

export function detectCompiler(processor: Processor): Compiler {
  return {
    inMdxCompiler: isMdxCompiler(processor),
    inFumadocs: isFumadocs(processor),
    inNextra: isNextra(processor)
  }
}

export function detectHost(file: VFile, {inMdxCompiler, inFumadocs, inNextra}: Compiler): Host {
  if (isAstro(file)) return astroHost(file)
  if (isDocusaurus(file)) return docusaurusHost(file)
  const host = inMdxCompiler ? mdxHost(file) : plainHost(file)
  if (inNextra) return nextraHost(host)
  return inFumadocs ? fumadocsHost(file, host) : host
}
