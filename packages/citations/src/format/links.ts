// Marks which part of a citation stands for which work, so that it can lead to its entry.

export const cited = (key: string, html: string): string =>
  `<cite key="${encodeURIComponent(key)}">${html}</cite>`

/** The library has marked each name and year by itself, and no number. */
export function withLinks(
  html: string,
  works: Array<[key: string, number: string | undefined]>
): string {
  const joined = html.replace(
    /(?<=<cite (key="[^"]*")>(?:(?!<cite ).)*?)<\/cite>([^<]{0,4})<cite \1>/g,
    '$2'
  )
  const keys = new Map(works.map(([key, number]) => [number, key]))
  return joined.replace(/<[^>]*>|\ue000\w*|&#?\w+;|\d+/g, (found) => {
    const key = keys.get(found)
    // The author's text before a key is passed through, and a page's number comes later.
    return keys.delete(found) && key ? cited(key, found) : found
  })
}
