export {default} from '@remark-numbering/footnote-numbers/rehype'
