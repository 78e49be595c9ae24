import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Host} from './host.js'
import {byExtension, plainHost} from './plain.js'

/** Whether a processor is MDX's compiler, which also reads `.md` files, without MDX's syntax. */
export function isMdxCompiler({attachers}: Processor): boolean {
  return attachers.some(([plugin]) => plugin.name === 'remarkMarkAndUnravel')
}

/** Next, and any other host that only runs MDX's compiler. */
export function mdxHost(file: VFile): Host {
  return {...plainHost(file), name: 'mdx', hidesMessages: true, readsAsMdx: byExtension}
}
