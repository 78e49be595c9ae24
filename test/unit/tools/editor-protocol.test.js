import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {Editor, startEditor, stopEditors} from '../../support/editor.js'
import {temporaryFolder} from '../../support/folder.js'

test.after.each(stopEditors)

const files = {'a.md': '# Sea {#sea}\n\n## Tides\n\n:ref[seas]\n'}
const line = {start: {line: 4, character: 0}, end: {line: 5, character: 0}}
const codeOf = (request) => request.then(JSON.stringify, ({code}) => code)

test('requests are refused before `initialize` and after `shutdown`', async () => {
  const editor = new Editor(temporaryFolder(files), ['--stdio', `--clientProcessId=${process.pid}`])
  assert.is(await codeOf(editor.ask('documentSymbol', 'a.md')), -32002)
  await editor.initialize({})
  assert.is(await codeOf(editor.initialize({})), -32600)
  await editor.stop(async () =>
    assert.is(await codeOf(editor.ask('documentSymbol', 'a.md')), -32600)
  )
})

test('a client gets only the forms that it declares', async () => {
  const editor = new Editor(temporaryFolder(files), [])
  await editor.initialize({})
  const {renameProvider, codeActionProvider} = editor.capabilities
  assert.equal([renameProvider, codeActionProvider], [true, false])
  assert.equal(await editor.ask('codeAction', 'a.md', {range: line}), [])
  const symbols = await editor.ask('documentSymbol', 'a.md')
  assert.equal(
    symbols.map(({name, containerName, location}) => [
      name,
      containerName,
      location.range.start.line
    ]),
    [
      ['1 Sea', undefined, 0],
      ['1.1 Tides', '1 Sea', 2]
    ]
  )
})

test('a client that declares more gets it, and only the kinds of action that it asks for', async () => {
  const editor = await startEditor(files)
  assert.equal(editor.capabilities.renameProvider, {prepareProvider: true})
  const count = async (only) =>
    (await editor.ask('codeAction', 'a.md', {range: line, context: {diagnostics: [], only}})).length
  assert.equal([await count(['quickfix']), await count(['source'])], [1, 0])
})

test.run()
