import {createRequire} from 'node:module'
import path from 'node:path'
import {requireVersion} from '@remark-numbering/site-kit'
import type {Context} from './types.js'

const core = '@docusaurus/core'
const byHand =
  'from 3.0 on, list the plugins by hand in the options of the docs: `beforeDefaultRemarkPlugins: [remarkNumbering], rehypePlugins: [rehypeNumbering]`, from `remark-numbering` and `remark-numbering/rehype`'

/** The copy of Docusaurus that a site runs. */
export class Installation {
  readonly version: string | undefined
  readonly #require: NodeJS.Require

  /** Throws if it is too old. */
  constructor({siteConfigPath}: Context) {
    this.version = requireVersion(path.dirname(siteConfigPath), core, '3.6', byHand, 'Docusaurus')
    this.#require = createRequire(createRequire(siteConfigPath).resolve(`${core}/package.json`))
  }

  /** Loads one of its modules, which must have these functions. */
  load<Module>(specifier: string, names: ReadonlyArray<keyof Module & string>): Module {
    let module: Module
    try {
      module = this.#require(specifier)
    } catch (cause) {
      throw this.changed(`the module \`${specifier}\``, cause)
    }
    const missing = names.find((name) => typeof module[name] !== 'function')
    if (missing) throw this.changed(`\`${missing}\` in \`${specifier}\``)
    return module
  }

  log(line: string): void {
    const logger = this.load<{default: {info(line: string): void}}>('@docusaurus/logger', [])
    logger.default.info(`[remark-numbering] ${line}`)
  }

  /** The error for something that we rely on, and that this version does not have. */
  changed(what: string, cause?: unknown): Error {
    return new Error(
      `remark-numbering: Cannot find ${what}, which Docusaurus ${this.version} may have changed; update remark-numbering, or list its plugins by hand in place of \`withNumbering\``,
      cause === undefined ? undefined : {cause}
    )
  }
}
