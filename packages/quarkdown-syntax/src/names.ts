/** How a call becomes a directive. `data` has a list for a body. */
export type Shape = 'inline' | 'leaf' | 'container' | 'data'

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
  ['function', 'container']
])

/** Named arguments that stand for the first positional one. */
export const labelNames = ['name', 'key', 'caption', 'title']
