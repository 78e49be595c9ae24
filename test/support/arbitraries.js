import fc from 'fast-check'

/** Seeded and quick, unless `FUZZ_RUNS` and `FUZZ_SEED` ask for more. */
export function check(property, runs = 150) {
  return fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? runs)
  })
}

export const allFormats = {
  doclang: 'en',
  alerts: true,
  numbering: {code: '1.1.a', lists: '1(a)', theorems: '1', tasks: '1.A', footnotes: 'i'}
}

const id = fc.constantFrom('a', 'b', 'fig:c.1', '__proto__', 'é', 'figure-1', 'word', 'footnote-1')
const mark = fc.option(
  id.map((name) => ` {#${name}}`),
  {nil: '', freq: 2}
)

/** `WORD` is replaced by a word that stands nowhere else. */
const inline = fc
  .array(
    fc.oneof(
      fc.constantFrom('WORD', '*WORD*', '[WORD](u)', 'WORD[^: WORD]', ':number', '$x$'),
      fc.array(id, {minLength: 1, maxLength: 3}).map((ids) => `:ref[${ids}]`),
      id.map((name) => `:ref[${name}]{form=full}`)
    ),
    {minLength: 1, maxLength: 3}
  )
  .map((parts) => parts.join(' '))

const from = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values))

/** Blocks that a book and its joined files number alike. */
export const plainBlock = fc.oneof(
  from(
    (depth, title, end) => `${'#'.repeat(depth)} ${title}${end}`,
    fc.integer({min: 1, max: 4}),
    inline,
    fc.oneof(mark, fc.constant(' {-}'))
  ),
  from((caption, end) => `![](a "${caption}")${end}`, inline, mark),
  from((caption, end) => `| WORD |\n| - |\n"${caption}"${end}`, inline, mark),
  from((caption, end) => `~~~js "${caption}"${end}\nWORD\n~~~`, inline, mark),
  from((end) => `$$${end}\nWORD\n$$`, mark),
  from((name) => `$$\n\\begin{align} WORD \\label{${name}} \\\\ x \\label{_} \\end{align}\n$$`, id),
  from((text, end) => `WORD\n\n1. ${text}${end}\n   1. WORD\n2. WORD\n1. WORD`, inline, mark),
  from((text, end) => text + end, inline, mark),
  fc.constantFrom('::appendix', '::restart[headings]', '::restart[figures]', '::restart[lists]')
)

/** Braces with more than an id. */
const braces = from(
  (name, more) => `{#${name} ${more.join(' ')}}`,
  id,
  fc.uniqueArray(
    fc.oneof(
      fc.constantFrom(
        '-',
        '.wide',
        '.unlisted',
        'short="S"',
        'note="*N*"',
        'width=50%',
        'kind=tables'
      ),
      from((key, name) => `${key}=${name}`, fc.constantFrom('continues', 'restates', 'of'), id)
    ),
    {maxLength: 2, selector: (attribute) => attribute.split('=')[0]}
  )
)

const attributedBlock = fc.oneof(
  from((title, end) => `## ${title} ${end}`, inline, braces),
  from((caption, end) => `![](a "${caption}") ${end}`, inline, braces),
  from((caption, end) => `| WORD |\n| - |\n\n"${caption} x" ${end}`, inline, braces),
  from((caption, end) => `~~~js "${caption}" ${end}\nWORD\n~~~`, inline, braces),
  from((end) => `$$\nWORD\n$$ ${end}`, braces),
  from(
    (name, end, body) => `:::${name}${end}\n${body}:::`,
    fc.constantFrom('theorem', 'proof', 'figure'),
    braces,
    fc.constantFrom('', 'WORD\n')
  ),
  fc.constantFrom('::restart[figures]{format=S1}', '| WORD |\n| - |\n\nTable: WORD')
)

const {block} = fc.letrec((tie) => ({
  block: fc.oneof(
    {maxDepth: 3},
    {weight: 6, arbitrary: plainBlock},
    {weight: 4, arbitrary: attributedBlock},
    fc.constantFrom(
      '::tableofcontents',
      '::listof[figures]',
      '::listof[footnotes]',
      '##! WORD',
      '![](a "WORD") ![](b "WORD")',
      '::nonumbering'
    ),
    from((body) => body.replace(/^/gm, '> '), tie('block')),
    from(
      (head, end, bodies) => {
        const body = bodies.join('\n\n')
        const colons = ':'.repeat(
          Math.max(2, ...Array.from(body.matchAll(/:+/g), ([run]) => run.length)) + 1
        )
        return `${colons}${head}${end.trim()}\n${body}\n${colons}`
      },
      fc.constantFrom('figure[WORD]', 'theorem[WORD]', 'proof', 'numbered[tasks]', 'box[WORD]'),
      mark,
      fc.array(tie('block'), {maxLength: 3})
    )
  )
}))

export function withWords(blocks) {
  let count = 0
  return blocks.join('\n\n').replaceAll('WORD', () => `w${++count}w`)
}

/** Well-formed documents that use every element. */
export const documents = fc.array(block, {maxLength: 12}).map(withWords)

/** Strings made of a parser's own tokens, in any order. */
export function soup(tokens, maxLength = 25) {
  const common = [' ', '\n', '\n\n', '\t', '\r\n', '\\', 'x', '> ', '- ', '  ', '*', '\0', '𝛼']
  return fc
    .array(
      fc.oneof({weight: 2, arbitrary: fc.constantFrom(...tokens)}, fc.constantFrom(...common)),
      {maxLength, size: 'max'}
    )
    .map((parts) => parts.join(''))
}
