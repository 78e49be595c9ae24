// Plain text into TeX, and a tag's TeX into plain text.

// Spelled so that both KaTeX and MathJax read them.
const inMathMode = new Map([
  ['\\', String.raw`$\backslash$`],
  ['~', String.raw`$\sim$`],
  ['^', String.raw`$\hat{\ }$`]
])

/** Writes any text so that TeX's text mode shows it as it is. */
export function escapeText(value: string): string {
  return value.replace(/[\\~^#$%&_{}]/g, (sign) => inMathMode.get(sign) ?? `\\${sign}`)
}

function table(names: string, signs: string): Array<[string, string]> {
  const characters = [...signs]
  return names.split(' ').map((name, index) => [name, characters[index] ?? ''])
}

const symbols = new Map([
  ...table('ast dagger dag ddagger ddag prime star bigstar bullet circ', '∗††‡‡′⋆★∙∘'),
  ...table('diamond triangle square sharp flat S P infty pm times cdot ell', '⋄△□♯♭§¶∞±×⋅ℓ'),
  ...table('clubsuit diamondsuit heartsuit spadesuit ldots dots', '♣♢♡♠……'),
  ...table('alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa', 'αβγδϵεζηθικ'),
  ...table('lambda mu nu xi pi rho sigma tau upsilon phi varphi chi psi omega', 'λμνξπρστυϕφχψω'),
  ...table('Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega', 'ΓΔΘΛΞΠΣΥΦΨΩ'),
  ...table(', : ; quad qquad', '     '),
  ...table('! ( )', '')
])
const accents = new Map(
  table('hat tilde bar overline dot ddot', '\u0302\u0303\u0304\u0304\u0307\u0308')
)
/** Signs that are raised already stay as they are. */
const scripts = {
  '^': new Map(table('0 1 2 3 4 5 6 7 8 9 + - i n ′ * ∗ † ‡ ⋆ ∘', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿ′*∗†‡⋆°')),
  _: new Map(table('0 1 2 3 4 5 6 7 8 9 + - a i j k m n p t x', '₀₁₂₃₄₅₆₇₈₉₊₋ₐᵢⱼₖₘₙₚₜₓ'))
}

/** Commands that change only how text looks, and those that do so by their first argument. */
const styles =
  /^(?:(?:text|math)(?:bb|bf|cal|frak|it|normal|rm|sc|scr|sf|sl|tt|up)?|bf|it|rm|sf|tt|cal|emph|underline|bm|boldsymbol|operatorname|[hm]box|ensuremath|left|right|(?:display|text|script)style|tiny|small|[lL]arge|(?:script|footnote|normal)size)$/
const stylesByArgument = /\\(?:color|textcolor|href|class|htmlClass)\s*\{[^{}]*\}/g

// While TeX's own signs are being dropped, those that were escaped hide in the private use area.
const hidden = 0xe000
const hide = (sign: string): string => String.fromCharCode(hidden + sign.charCodeAt(0))
const reveal = (sign: string): string => String.fromCharCode(sign.charCodeAt(0) - hidden)

/** How a piece of a tag reads. With a command that text cannot show, it stays as typed. */
export function plainText(tex: string): string {
  const text = tex
    .replace(stylesByArgument, '')
    .replace(/\\([a-z]+)\s*\{(\w)\}/g, (all, name: string, letter: string) =>
      accents.has(name) ? (letter + accents.get(name)).normalize() : all
    )
    .replace(/\\(?:([a-zA-Z]+)\s*|(.))/g, (all, word?: string, sign?: string) => {
      if (word) return symbols.get(word) ?? (styles.test(word) ? '' : all)
      return symbols.get(sign ?? '') ?? (/[#$%&_{} ]/.test(all) ? hide(sign ?? '') : all)
    })
  if (text.includes('\\')) return tex
  return text
    .replace(/\$[^$]*\$/g, (math) => withScripts(math.replace(/\s/g, '')))
    .replace(/[${}]/g, '')
    .replaceAll('~', '\u00a0')
    .replace(/[\ue020-\ue07f]/g, reveal)
}

function withScripts(math: string): string {
  const script = /([_^])(?:\{([^{}]*)\}|([^{$]))/gu
  return math.replace(script, (all, sign: '^' | '_', group?: string, single?: string) => {
    const signs = Array.from(group ?? single ?? '', (each) => scripts[sign].get(each))
    return signs.includes(undefined) ? all : signs.join('')
  })
}
