/** Writes a positive integer, or gives `undefined` outside its range, where decimal takes over. */
export interface CounterStyle {
  (value: number): string | undefined
  /** The name or the glyphs that an author gave it by. */
  typed?: string | readonly string[]
}

/** a, b, … z, aa, ab */
export function alphabetic(letters: string): CounterStyle {
  return (value) => {
    let result = ''
    for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / letters.length)) {
      result = letters.charAt((rest - 1) % letters.length) + result
    }
    return result
  }
}

/** Signs whose weights add up, largest first. */
function additive(signs: Array<[number, string]>, max: number): CounterStyle {
  return (value) => {
    if (value > max) return undefined
    let rest = value
    let result = ''
    for (const [weight, sign] of signs) {
      result += sign.repeat(Math.floor(rest / weight))
      rest %= weight
    }
    return result
  }
}

/** An alphabet whose letters stand for 1–9, 10–90, 100–900 and so on. */
export function weightedLetters(letters: string, max: number): CounterStyle {
  const signs = [...letters].map((letter, index): [number, string] => [
    ((index % 9) + 1) * 10 ** Math.floor(index / 9),
    letter
  ])
  return additive(signs.reverse(), max)
}

const maxRepeats = 60

/** *, †, ‡, **, †† */
export function doubling(glyphs: readonly string[]): CounterStyle {
  return (value) => {
    const repeats = Math.ceil(value / glyphs.length)
    return repeats > maxRepeats ? undefined : glyphs[(value - 1) % glyphs.length]?.repeat(repeats)
  }
}

const romanSigns = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1
}

export const roman: CounterStyle = additive(
  Object.entries(romanSigns).map(([sign, weight]) => [weight, sign]),
  3999
)

/** Decimal in other digits; the string starts with zero. */
export function positional(digits: string): CounterStyle {
  return (value) => String(value).replace(/\d/g, (digit) => digits.charAt(Number(digit)))
}

/** Where 1 is left out before a unit: before all, only in 10–19, or nowhere. */
type SilentOne = 'always' | 'teens' | 'never'

/**
 * Chinese, Japanese and Korean numerals up to 9999. `signs` holds 1 to 9, then 10, 100 and 1000,
 * then, for Chinese, the zero that stands for skipped places.
 */
export function longhand(signs: string, silentOne: SilentOne): CounterStyle {
  return (value) => {
    if (value > 9999) return undefined
    const dropsOne = silentOne === 'always' || (silentOne === 'teens' && value < 20)
    let result = ''
    let gap = ''
    for (let place = String(value).length - 1; place >= 0; place--) {
      const digit = Math.floor(value / 10 ** place) % 10
      if (digit === 0) {
        gap = signs.charAt(12)
        continue
      }
      const sign = digit === 1 && place > 0 && dropsOne ? '' : signs.charAt(digit - 1)
      result += gap + sign + (place > 0 ? signs.charAt(8 + place) : '')
      gap = ''
    }
    return result
  }
}
