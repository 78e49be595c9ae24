/** The theorem-like blocks, by the prefix of their ids in Quarto and bookdown. */
export const theorems: ReadonlyMap<string, string> = new Map(
  Object.entries({
    thm: 'theorem',
    lem: 'lemma',
    cor: 'corollary',
    prp: 'proposition',
    cnj: 'conjecture',
    def: 'definition',
    exm: 'example',
    exr: 'exercise',
    hyp: 'hypothesis',
    alg: 'algorithm',
    sol: 'solution',
    rem: 'remark',
    prf: 'proof'
  })
)

const figureKeys: ReadonlyMap<string, string> = new Map(
  Object.entries({fig: 'figures', tbl: 'tables', lst: 'code'})
)

const callouts: ReadonlyMap<string, string> = new Map(
  Object.entries({nte: 'note', tip: 'tip', wrn: 'warning', imp: 'important', cau: 'caution'})
)

const shared = [...figureKeys.keys(), 'eq', 'sec']
// Quarto keeps its prefixes from citation keys. With a colon `@lem:1961` is more likely a book.
const quartoOnly = [...theorems.keys(), ...callouts.keys()].filter((prefix) => prefix !== 'hyp')

const eitherCase = (prefixes: string[]): string =>
  prefixes.flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]).join('|')

/** A pattern for what makes an `@word` a reference rather than a citation. */
export const prefixPattern = `(?:(?:${eitherCase(shared)})[:-]|(?:${eitherCase(quartoOnly)})-)`

const word = String.raw`[\p{L}\p{M}\p{N}]+`

/** A pattern for such an id. Punctuation is part of it only between words. */
export const idPattern = `${prefixPattern}_*${word}(?:(?:[:.-]?_+|[:.-])${word})*`

const wholeId = new RegExp(`^${idPattern}$`, 'u')

/** Whether `@id` refers to an id. */
export function isCitable(id: string): boolean {
  return wholeId.test(id)
}

/** The key of the figure, table or listing that an id names. */
export function figureKeyOf(id = ''): string | undefined {
  return /^\w{3}[:-]/.test(id) ? figureKeys.get(id.slice(0, 3)) : undefined
}

/** The block that one of Quarto's ids names. */
export function theoremOf(id = ''): string | undefined {
  return id[3] === '-' ? theorems.get(id.slice(0, 3)) : undefined
}

/** The type of callout that one of Quarto's ids counts among. */
export function calloutOf(id = ''): string | undefined {
  return id[3] === '-' ? callouts.get(id.slice(0, 3)) : undefined
}

/** The id that bookdown gives a block of this name and label. */
export function bookdownId(block: string, label: string): string {
  const [prefix] = [...theorems].find(([, name]) => name === block) ?? []
  return prefix && !label.includes(':') ? `${prefix}:${label}` : label
}
