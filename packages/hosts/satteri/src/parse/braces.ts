import type {Root} from 'mdast'

/** Braces that hold attributes, such as `{#id}`, `{-}`, `{.wide}` or `{width=50%}`. */
const attributes = /(?<!=)\{(\s*(?:#|\\|-[\s}]|\.(?!\.)|[\w-]+=(?![=>]))[^{}\r\n]*)\}/g

/**
 * Sätteri takes braces in MDX for JavaScript, and throws. Gives its tree of the source, or else of
 * a copy in which ours are parentheses, so that every offset stays right; or else nothing.
 */
export function parseAroundBraces(
  parse: (source: string) => Root,
  source: string
): {tree: Root; parsed: string} | undefined {
  const attempt = (parsed: string): {tree: Root; parsed: string} | undefined => {
    try {
      return {tree: parse(parsed), parsed}
    } catch {
      // If the fault is the author's, micromark finds it too, and reports it.
      return undefined
    }
  }
  return attempt(source) ?? attempt(source.replace(attributes, '($1)'))
}
