import {createRequire} from 'node:module'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Plugin} from './host/types.js'
import type {Session} from './session.js'

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

export function createPlugin(session: Session): Plugin {
  const {context, setup, folder} = session
  const {resolve} = createRequire(import.meta.url)
  const use = [{loader: beside('./docusaurus-loader.js'), options: {folder}}]
  const themeData = ['docs', 'blog', 'pages'].map((kind) =>
    path.join(context.generatedFilesDir, `docusaurus-plugin-content-${kind}`)
  )
  return {
    name: 'remark-numbering',
    getClientModules: () => [
      resolve('@remark-numbering/preset/style.css'),
      beside('./docusaurus-client.js'),
      ...(setup.preview ? [resolve('@remark-numbering/preview')] : [])
    ],
    allContentLoaded: ({allContent}) => session.update(allContent),
    configureWebpack: () => ({
      module: {
        rules: [
          // Docusaurus takes a rule whose `test` is a RegExp for Markdown to be a compiler, and then
          // compiles none of that rule's files itself. It does not look into a list.
          {test: [/\.mdx?$/i], enforce: 'post', use},
          {test: /\.json$/, include: themeData, use}
        ]
      }
    })
  }
}
