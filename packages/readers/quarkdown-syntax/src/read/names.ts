/** How a call becomes a directive. `data` has a list for a body, and `verbatim` text. */
export type Shape = 'inline' | 'leaf' | 'container' | 'data' | 'verbatim'

/** The calls with a meaning of their own. Any other container that a plugin has is one too. */
export const shapes = new Map<string, Shape>([
  ['ref', 'inline'],
  ['localize', 'inline'],
  ['nonumbering', 'leaf'],
  ['doctype', 'leaf'],
  ['doclang', 'leaf'],
  ['captionposition', 'leaf'],
  ['tableofcontents', 'leaf'],
  ['numbering', 'data'],
  ['localization', 'data'],
  ['function', 'container'],
  ['text', 'inline'],
  ['codespan', 'inline'],
  ['code', 'verbatim'],
  ['mermaid', 'verbatim'],
  ['math', 'verbatim'],
  ['heading', 'container'],
  ['todo', 'container']
])

/** The calls that stand for a block of Markdown's, or a box. Arguments may be all that they have. */
export const elements = new Set(['code', 'mermaid', 'math', 'heading', 'todo'])

export const takesArgumentsInline = (name: string): boolean =>
  shapes.get(name) === 'inline' || name === 'math'

/** Named arguments that stand for the first positional one. */
export const labelNames = ['name', 'key', 'caption', 'title']
