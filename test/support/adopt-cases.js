import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {adoptAll, formatAll, renderAll} from './adopt.js'

export const blocks = (...parts) => `${parts.map((part) => part.trimEnd()).join('\n\n')}\n`
export const image = '![A](a.png)'
export const figure = (number, words = 'Map') => blocks(image, `*Figure ${number}: ${words}*`)
export const live = (words = 'Map') => `![A](a.png "${words}") {#fig-${words.toLowerCase()}}`
export const formula = (tex) => `$$\n${tex}\n$$`
const everything = 'h1, h2, h3, h4, p, figcaption, caption'

/**
 * Adopts a page or several. `becomes` is the new text, `shows` has queries of the result, and `left`
 * a pattern for each thing left. A formatter must change nothing for readers, nor a second run for anyone.
 */
export function adopts(
  name,
  typed,
  {becomes, shows = {}, left = [], settings = {}, lang, file = 'a.md'}
) {
  test(name, async () => {
    const byName = (texts) => (typeof texts === 'string' ? {[file]: texts} : texts)
    const result = adoptAll(byName(typed), lang)
    if (becomes) assert.equal(result.texts, byName(becomes))
    assert.is(result.left.length, left.length, result.left.join('\n'))
    for (const [index, pattern] of left.entries()) assert.match(result.left[index], pattern)
    for (const [key, value] of Object.entries(settings)) assert.equal(result.options[key], value)

    const see = (texts, query) =>
      renderAll(texts, result.options).flatMap((page) => page.query(query))
    for (const [query, want] of Object.entries(shows)) assert.equal(see(result.texts, query), want)
    assert.equal(see(await formatAll(result.texts), everything), see(result.texts, everything))
    assert.equal(adoptAll(result.texts, lang).texts, result.texts)
  })
}

export const stays = (name, typed, left, more) =>
  adopts(name, typed, {becomes: typed, left, ...more})
