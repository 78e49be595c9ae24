import type {Syntax} from '@remark-numbering/core'
import type {Literal, Parent, RootContent} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import {codes} from 'micromark-util-symbol'
import {blockCall, headOrBodyEnd} from './block-call.js'
import {inlineCall} from './inline-call.js'
import {keepSize, sizedImageStart, withSize} from './sized-image.js'

export interface BlockCall extends Parent {
  type: 'quarkdownBlockCall'
  /** Its first line, as typed. */
  head: string
  /** The lines of a body that is not Markdown. */
  lines?: string[]
  children: RootContent[]
}

export interface InlineCall extends Literal {
  type: 'quarkdownInlineCall'
}

declare module 'mdast' {
  interface BlockContentMap {
    quarkdownBlockCall: BlockCall
  }
  interface PhrasingContentMap {
    quarkdownInlineCall: InlineCall
  }
  interface RootContentMap {
    quarkdownBlockCall: BlockCall
    quarkdownInlineCall: InlineCall
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    quarkdownBlockCall: 'quarkdownBlockCall'
    quarkdownIndent: 'quarkdownIndent'
    quarkdownMarker: 'quarkdownMarker'
    quarkdownHead: 'quarkdownHead'
    quarkdownMoreHead: 'quarkdownMoreHead'
    quarkdownVerbatim: 'quarkdownVerbatim'
    quarkdownInlineCall: 'quarkdownInlineCall'
  }
}

const blockToMarkdown: Handle = (node: BlockCall, _parent, state, info) => {
  const body =
    node.lines?.join('\n') ?? state.containerFlow({type: 'root', children: node.children}, info)
  return body
    ? `${node.head}\n${state.indentLines(body, (line, _index, blank) => (blank ? '' : `    ${line}`))}`
    : node.head
}

const lastLines = new WeakMap<BlockCall, number>()

export const syntax: Syntax = {
  micromark: {
    document: {[codes.dot]: blockCall},
    flow: {null: headOrBodyEnd},
    text: {[codes.dot]: inlineCall, [codes.exclamationMark]: sizedImageStart},
    // Quarkdown needs no space after an inline footnote's colon.
    disable: {null: ['numberingFootnoteGap']}
  },
  fromMarkdown: {
    enter: {
      quarkdownBlockCall(token) {
        this.enter({type: 'quarkdownBlockCall', head: '', children: []}, token)
      },
      quarkdownInlineCall(token) {
        this.enter({type: 'quarkdownInlineCall', value: this.sliceSerialize(token)}, token)
        this.exit(token)
      }
    },
    exit: {
      quarkdownHead(token) {
        const node = this.stack.at(-1) as BlockCall
        node.head = `.${this.sliceSerialize(token).trimEnd()}`
      },
      quarkdownMoreHead(token) {
        const node = this.stack.at(-1) as BlockCall
        node.head = `${node.head.replace(/\\$/, '').trimEnd()} ${this.sliceSerialize(token).trim()}`
      },
      quarkdownVerbatim(token) {
        const node = this.stack.at(-1) as BlockCall
        node.lines ??= []
        // An empty line has no token.
        for (
          let line = (lastLines.get(node) ?? token.start.line) + 1;
          line < token.start.line;
          line++
        )
          node.lines.push('')
        node.lines.push(this.sliceSerialize(token))
        lastLines.set(node, token.start.line)
      },
      quarkdownImageSize: keepSize,
      quarkdownBlockCall(token) {
        this.exit(token)
      }
    }
  },
  rewrite: {image: withSize, imageReference: withSize},
  toMarkdown: {
    handlers: {
      quarkdownBlockCall: blockToMarkdown,
      quarkdownInlineCall: (node: InlineCall) => node.value
    },
    // A dot that is text here was escaped, or it would have been a call.
    unsafe: [{before: '[\\s(]', character: '.', after: '[A-Za-z0-9]', inConstruct: 'phrasing'}]
  }
}
