import {
  alphabetic,
  type CounterStyle,
  longhand,
  positional,
  roman,
  weightedLetters
} from './counter-systems.js'

const latin = 'abcdefghijklmnopqrstuvwxyz'
const hiragana =
  'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん'
const iroha =
  'いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす'
const armenian = 'ԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔ'
const han = '一二三四五六七八九十百千'

export const decimal: CounterStyle = String
export const lowerAlpha: CounterStyle = alphabetic(latin)
export const upperAlpha: CounterStyle = alphabetic(latin.toUpperCase())
export const lowerRoman: CounterStyle = (value) => roman(value)?.toLowerCase()

const cjkDecimal = positional('〇一二三四五六七八九')
const orCjkDecimal =
  (style: CounterStyle): CounterStyle =>
  (value) =>
    style(value) ?? cjkDecimal(value)
const chinese = orCjkDecimal(longhand(`${han}零`, 'teens'))
const katakana = (kana: string): string =>
  kana.replace(/./g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0x60))

const hebrewLetters = weightedLetters('אבגדהוזחטיכלמנסעפצקרשת', 999)
const hebrew: CounterStyle = (value) => {
  if (value > 10_999) return undefined
  const thousands = value < 1000 ? '' : `${hebrewLetters(Math.floor(value / 1000))}׳`
  // 15 and 16 are written 9 + 6 and 9 + 7, so as not to spell a name of God.
  return (
    thousands +
    hebrewLetters(value % 1000)
      ?.replace('יה', 'טו')
      .replace('יו', 'טז')
  )
}

const ethiopicPair = weightedLetters('፩፪፫፬፭፮፯፰፱፲፳፴፵፶፷፸፹፺', 99)
const ethiopic: CounterStyle = (value) => {
  const timesUnit = (times: number, unit: string): string =>
    (times === 1 ? '' : ethiopic(times)) + unit
  if (value < 100) return ethiopicPair(value)
  if (value < 10_000) return timesUnit(Math.floor(value / 100), '፻') + ethiopicPair(value % 100)
  const rest = value % 10_000
  return timesUnit(Math.floor(value / 10_000), '፼') + ethiopic(rest)
}

const styles = new Map<string, CounterStyle>(
  Object.entries({
    decimal,
    'decimal-leading-zero': (value) => String(value).padStart(2, '0'),
    'lower-alpha': lowerAlpha,
    'lower-latin': lowerAlpha,
    'upper-alpha': upperAlpha,
    'upper-latin': upperAlpha,
    'lower-roman': lowerRoman,
    'upper-roman': roman,
    'lower-greek': alphabetic('αβγδεζηθικλμνξοπρστυφχψω'),
    armenian: weightedLetters(armenian, 9999),
    'upper-armenian': weightedLetters(armenian, 9999),
    'lower-armenian': weightedLetters(armenian.toLowerCase(), 9999),
    georgian: weightedLetters('აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ', 19_999),
    hebrew,
    'ethiopic-numeric': ethiopic,
    hiragana: alphabetic(hiragana),
    'hiragana-iroha': alphabetic(iroha),
    katakana: alphabetic(katakana(hiragana)),
    'katakana-iroha': alphabetic(katakana(iroha)),
    'cjk-decimal': cjkDecimal,
    'cjk-earthly-branch': orCjkDecimal((value) => '子丑寅卯辰巳午未申酉戌亥'[value - 1]),
    'cjk-heavenly-stem': orCjkDecimal((value) => '甲乙丙丁戊己庚辛壬癸'[value - 1]),
    'cjk-ideographic': chinese,
    'simp-chinese-informal': chinese,
    'trad-chinese-informal': chinese,
    'simp-chinese-formal': orCjkDecimal(longhand('壹贰叁肆伍陆柒捌玖拾佰仟零', 'never')),
    'trad-chinese-formal': orCjkDecimal(longhand('壹貳參肆伍陸柒捌玖拾佰仟零', 'never')),
    'japanese-informal': orCjkDecimal(longhand(han, 'always')),
    'japanese-formal': orCjkDecimal(longhand('壱弐参四伍六七八九拾百阡', 'never')),
    'korean-hangul-formal': longhand('일이삼사오육칠팔구십백천', 'never'),
    'korean-hanja-informal': longhand(han, 'always'),
    'korean-hanja-formal': longhand('壹貳參四五六七八九拾百仟', 'never')
  } satisfies Record<string, CounterStyle>)
)

/** CSS styles that only swap digits, with the name `Intl` has for those digits. */
const numberingSystems = new Map<string, string>(
  Object.entries({
    'arabic-indic': 'arab',
    bengali: 'beng',
    cambodian: 'khmr',
    devanagari: 'deva',
    gujarati: 'gujr',
    gurmukhi: 'guru',
    kannada: 'knda',
    khmer: 'khmr',
    lao: 'laoo',
    malayalam: 'mlym',
    mongolian: 'mong',
    myanmar: 'mymr',
    oriya: 'orya',
    persian: 'arabext',
    tamil: 'tamldec',
    telugu: 'telu',
    thai: 'thai',
    tibetan: 'tibt'
  })
)

export function counterStyleNames(): string[] {
  return [...styles.keys(), ...numberingSystems.keys()]
}

/** The predefined CSS counter style of that name. */
export function counterStyle(name: string): CounterStyle | undefined {
  const numberingSystem = numberingSystems.get(name)
  if (!numberingSystem) return styles.get(name)
  return new Intl.NumberFormat('en', {numberingSystem, useGrouping: false}).format
}
