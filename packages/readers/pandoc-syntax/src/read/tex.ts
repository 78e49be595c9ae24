/** LaTeX's commands that only steer a PDF, so that nothing of the text is lost without them. */
export const silentCommands = [
  'index|newpage|clearpage|cleardoublepage|pagebreak|nopagebreak|enlargethispage|FloatBarrier',
  'noindent|indent|centering|raggedright|raggedleft|sloppy|vfill|hfill|[vh]space|(?:small|med|big)skip',
  'tiny|scriptsize|footnotesize|small|normalsize|large|Large|LARGE|huge|Huge',
  '(?:front|main|back)matter|printindex|(?:this)?pagestyle|pagenumbering|markboth|markright',
  'addcontentsline|phantomsection|setlength|(?:single|onehalf|double)spacing'
].join('|')

/** The commands that define a macro for formulas. */
export const definingCommands = '(?:new|renew|provide)command|DeclareMathOperator|def'

/** How many groups a command takes. Any further one is the author's text. */
function groupsOf(name: string): number {
  if (name === 'addcontentsline') return 3
  if (/^(?:markboth|setlength|\w+command|DeclareMathOperator|def)$/.test(name)) return 2
  return Number(
    /^(?:index|enlargethispage|.space|\w*pagestyle|pagenumbering|markright)$/.test(name)
  )
}

/** The length of the command that starts some TeX, with its arguments; 0 if one is missing. */
export function commandLength(tex: string): number {
  const [start = '', name = ''] = /^\\([A-Za-z]+)\*?/.exec(tex) ?? []
  let groups = groupsOf(name)
  if (groups === 0) return start.length + (/^\[\d\]/.test(tex.slice(start.length)) ? 3 : 0)
  let depth = 0
  for (const {0: piece, index} of tex.slice(start.length).matchAll(/\\[A-Za-z]+|\\.|[{}]/gs)) {
    depth += Number(piece === '{') - Number(piece === '}')
    if (depth === 0 && --groups === 0) return start.length + index + piece.length
  }
  return 0
}
