const {LanguageClient} = require('vscode-languageclient/node')

// `--no` runs the copy that the project has installed, and never fetches one.
const server = {
  command: 'npx',
  args: ['--no', '--', 'remark-numbering', '--lsp'],
  options: {shell: process.platform === 'win32'}
}

const client = new LanguageClient('remark-numbering', server, {
  documentSelector: [{scheme: 'file', pattern: '**/*.{md,mdx,markdown,qmd,Rmd}'}]
})

exports.activate = () => client.start()
exports.deactivate = () => client.stop()
