import {createHash} from 'node:crypto'
import path from 'node:path'
import {fromRoot} from '@remark-numbering/book/internal'
import {isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {
  readSuiteOptions,
  requireVersion,
  type SuiteOptions,
  type SuiteSettings
} from '@remark-numbering/site-kit'
import type {LoaderOptions, Setup} from '../setup.js'
import {Counter, outlineFile} from './counter.js'
import type {Integration, NextConfig, WebpackConfig} from './integration.js'
import {hasOtherLoader, wrapLoaders} from './loaders.js'
import {clearOtherCache} from './turbopack-cache.js'

/** A config in the form that Next calls with its phase. */
export type ConfigFunction = (phase: string, context?: unknown) => Promise<object>

const modes: Record<string, 'dev' | 'build'> = {
  'phase-development-server': 'dev',
  'phase-production-build': 'build',
  'phase-analyze': 'build'
}
const outlineModules = ['remark-numbering/next/outline', '@remark-numbering/next/outline']

/** Checks the options that all three integrations take. */
export function readSettings(options: SuiteOptions, hasBook: boolean): SuiteSettings {
  const doctype = options.doctype ?? (hasBook ? 'book' : 'article')
  return asJson(readSuiteOptions({...options, doctype}))
}

/** Turbopack hands only JSON to a loader. */
export function asJson<Value>(value: Value): Value {
  const json = JSON.stringify(value, (key, part) => {
    if (typeof part === 'function')
      rejectOption(`Unexpected function for \`${key}\`; in Next, the options must be JSON`)
    return part
  })
  return JSON.parse(json)
}

/** Gives a config that counts the site before Next compiles it, and adds the suite to each page. */
export function amendConfig<Facts>(
  given: unknown,
  integrationFor: (config: NextConfig) => Integration<Facts>
): ConfigFunction {
  const amended: ConfigFunction = async (phase, context) => {
    const config: unknown = await (typeof given === 'function' ? given(phase, context) : given)
    if (!isRecord(config)) rejectOption(unexpected(config, 'config', 'a Next config'))
    const mode = modes[phase]
    const own = config as NextConfig
    return mode ? amend(own, integrationFor(own), mode) : own
  }
  // A wrapper that takes only objects would copy nothing from a function, and lose the whole config.
  return Object.defineProperty(amended, 'remarkNumbering', {
    enumerable: true,
    get: () =>
      rejectOption(
        'Unexpected wrapper round `withNumbering()`, which gives a function; make it the outermost one in `next.config`'
      )
  })
}

async function amend<Facts>(
  config: NextConfig,
  integration: Integration<Facts>,
  mode: 'dev' | 'build'
): Promise<NextConfig> {
  const {settings, hasBook, project, facts, wrapper} = integration
  requireVersion(project, 'next', '15.0')
  // The dev server and a build may run at once, and Next restarts the former with new options.
  const hash = createHash('sha1').update(JSON.stringify([settings, hasBook, facts]))
  const folder = path.join(project, '.numbering', `${mode}-${hash.digest('hex').slice(0, 8)}`)
  const setup: Setup<Facts> = {...settings, hasBook, project, folder, facts}

  function start(rules: unknown): Promise<void> {
    const first = wrapLoaders(rules, integration, setup).find(
      ({host}) => integration.compilesPages?.(host) ?? true
    )
    if (!first)
      rejectOption(
        `Cannot find the loader for MDX in the config; write \`withNumbering(${wrapper}(config))\``
      )
    return Counter.start(integration, first as LoaderOptions<Facts>, mode, config.distDir)
  }
  const aliasesTo = (file: string): Record<string, string> =>
    Object.fromEntries(outlineModules.map((name) => [name, file]))

  if (process.env.TURBOPACK) {
    const own = [config.turbopack, config.experimental?.turbo].filter((one) => one !== undefined)
    setup.getsFileText = !own.some(({rules = {}}) => hasOtherLoader(rules, integration))
    const aliases = aliasesTo(`./${fromRoot(project, outlineFile(setup))}`)
    for (const one of own) one.resolveAlias = {...one.resolveAlias, ...aliases}
    // With `output: 'export'`, `distDir` names the exported site.
    clearOtherCache(setup, mode, (config.output !== 'export' && config.distDir) || '.next')
    await start(own.map(({rules}) => rules))
    return config
  }

  const webpack = (given: WebpackConfig, context: unknown): WebpackConfig => {
    const made = config.webpack?.(given, context) ?? given
    const counted = start(made.module.rules)
    // webpack reports the failure, once it waits for it.
    counted.catch(() => undefined)
    Object.assign(made.resolve.alias, aliasesTo(outlineFile(setup)))
    made.plugins.push({
      apply: ({hooks}: Compiler) =>
        hooks.beforeCompile.tapPromise('remark-numbering', () => counted)
    })
    return made
  }
  // Else the server of `pages` would load the outline from the package, past the alias.
  const transpilePackages = [...(config.transpilePackages ?? []), 'remark-numbering']
  return {...config, transpilePackages, webpack}
}

interface Compiler {
  hooks: {beforeCompile: {tapPromise(name: string, hook: () => Promise<void>): void}}
}
