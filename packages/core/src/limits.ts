/** Bounds that keep time and memory in proportion to the document. See docs/limits.md. */
export const limits = {
  formatLength: 200,
  /** Formats in the list of one key. */
  formatLevels: 20,
  start: 1_000_000,
  glyphLength: 20,
  idLength: 300,
  /** Characters of braces that hold more than an id. */
  attributesLength: 2000,
  /** Elements in a chain, of which each continues or restates the one before. */
  followers: 100,
  /** Times that `]{` may stand within an inline directive's attributes. */
  attributeOpenings: 4,
  blockNesting: 20,
  treeDepth: 400,
  /** Quotes, items and footnotes around one line. Past `treeDepth`, so that it has a message. */
  containerDepth: 500,
  /** Characters that YAML's aliases add to one text. */
  aliasExpansion: 200_000,
  /** Characters that functions insert into one page. */
  expansion: 500_000,
  /** Unknown references on a page that get a "did you mean". */
  suggestions: 20,
  /** Characters of a title that a reference repeats. */
  quotedTitle: 500
} as const
