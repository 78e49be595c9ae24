// Relies on how Docusaurus finds the Markdown that no content plugin compiles.
import {themeJsonFolders} from './theme-json.js'
import type {Context} from './types.js'

/** The bundler's rules that run a loader on all Markdown, and on the theme's JSON. */
export function loaderRules(context: Context, loader: object): object[] {
  return [
    // Docusaurus takes a rule whose `test` is a RegExp for Markdown to be a compiler, and then
    // compiles none of that rule's files itself. It does not look into a list.
    {test: [/\.mdx?$/i], enforce: 'post', use: [loader]},
    {test: /\.json$/, include: themeJsonFolders(context), use: [loader]}
  ]
}
