import {createRequire} from 'node:module'
import type {Context} from './types.js'

const oldest = {major: 3, minor: 6}

/** The copy of Docusaurus that a site runs. */
export class Installation {
  readonly version: string
  readonly #require: NodeJS.Require

  /** Throws if it is too old. */
  constructor({siteConfigPath}: Context) {
    const manifest = createRequire(siteConfigPath).resolve('@docusaurus/core/package.json')
    this.#require = createRequire(manifest)
    this.version = this.#require(manifest).version
    if (isTooOld(this.version))
      throw new Error(
        `remark-numbering: \`withNumbering\` needs Docusaurus ${oldest.major}.${oldest.minor} or later, and this site has ${this.version}. Upgrade it, or, from 3.0 on, list the plugins by hand in the options of the docs: \`beforeDefaultRemarkPlugins: [remarkNumbering], rehypePlugins: [rehypeNumbering]\`, from \`remark-numbering\` and \`remark-numbering/rehype\``
      )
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

  /** The error for something that we rely on, and that this version does not have. */
  changed(what: string, cause?: unknown): Error {
    return new Error(
      `remark-numbering: Cannot find ${what}, which Docusaurus ${this.version} may have changed; update remark-numbering, or list its plugins by hand in place of \`withNumbering\``,
      cause === undefined ? undefined : {cause}
    )
  }
}

/** A canary release may be called `0.0.0`, and is tried. */
function isTooOld(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major > 0 && (major - oldest.major || minor - oldest.minor) < 0
}
