/** The end of a hint at what only the reader of Pandoc's syntax understands. */
export const pandocReader =
  'Pandoc’s syntax needs `remark-numbering/pandoc`, or `--pandoc` in the command'
