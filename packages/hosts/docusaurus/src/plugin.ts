import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {citationsOf} from '@remark-numbering/site-kit'
import {ownCache} from './host/bundler-cache.js'
import {loaderRules} from './host/loader-rules.js'
import {checkThemeJson} from './host/theme-json.js'
import type {Plugin} from './host/types.js'
import type {Session} from './session.js'

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

export function createPlugin(session: Session): Plugin {
  const {context, setup, folder, site, compiler} = session
  const {resolve} = createRequire(import.meta.url)
  const loader = {loader: beside('./docusaurus-loader.js'), options: {folder}}
  return {
    name: 'remark-numbering',
    getClientModules: () => [
      resolve('@remark-numbering/preset/style.css'),
      beside('./docusaurus-client.js'),
      ...(setup.preview ? [resolve('@remark-numbering/preview')] : [])
    ],
    getPathsToWatch: () => citationsOf(setup, context.siteDir).files,
    allContentLoaded: ({allContent}) => session.update(allContent),
    configureWebpack(config = {}) {
      // This is the first hook after Docusaurus has written the JSON.
      for (const id of new Set(site.versionBooks.map(({version}) => version.pluginId)))
        checkThemeJson(context, compiler.installation, id)
      return {...ownCache(config), module: {rules: loaderRules(context, loader)}}
    },
    postBuild: ({outDir}) => session.afterBuild(outDir)
  }
}
