import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type MessageReader,
  type ResponseMessage,
  StreamMessageWriter
} from 'vscode-languageserver/node'

type Stage = 'new' | 'running' | 'shut down'

/** Connects to standard input and output. Only `exit` is heard before `initialize` and after `shutdown`. */
export function connect(): Connection {
  const writer = new StreamMessageWriter(process.stdout)
  let stage: Stage = 'new'
  const handleMessage = (message: Message, next: (message: Message) => void): void => {
    if (Message.isRequest(message)) {
      const error = refusalOf(message.method, stage)
      const response: ResponseMessage = {jsonrpc: '2.0', id: message.id, error}
      if (error) void writer.write(response)
      else {
        stage = message.method === 'shutdown' ? 'shut down' : 'running'
        next(message)
      }
    } else if (stage === 'running' || !Message.isNotification(message) || message.method === 'exit')
      next(message)
  }
  // With the stream itself, the library ends the process when the editor closes it.
  const input = process.stdin as unknown as MessageReader
  return createConnection(input, writer, {messageStrategy: {handleMessage}})
}

function refusalOf(method: string, stage: Stage): ResponseMessage['error'] {
  if (stage === (method === 'initialize' ? 'new' : 'running')) return undefined
  const code = stage === 'new' ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest
  const state = {new: 'not initialized', running: 'initialized already', 'shut down': 'shut down'}
  return {code, message: `Unexpected \`${method}\`, as the server is ${state[stage]}`}
}
