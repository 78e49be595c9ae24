import type {VFile} from 'vfile'
import {astroHost, isAstro} from './astro.js'
import {docusaurusHost, isDocusaurus} from './docusaurus.js'
import type {Host} from './host.js'
import {mdxHost} from './mdx.js'
import {plainHost} from './plain.js'

export function detectHost(file: VFile, inMdxCompiler: boolean): Host {
  if (isAstro(file)) return astroHost(file)
  if (isDocusaurus(file)) return docusaurusHost(file)
  return inMdxCompiler ? mdxHost(file) : plainHost(file)
}
