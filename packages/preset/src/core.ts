// `remark-numbering/core`: all that a third party's plugin may use.
export * from '@remark-numbering/core'
export {htmlPieces} from '@remark-numbering/raw-html'
