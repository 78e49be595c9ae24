import 'remark-numbering/preview'
