// A quoted text after a fence's language is a caption to us, and text to mark to a highlighter.
import type {Page} from '@remark-numbering/core'
import type {Code} from 'mdast'

/** As `slug:`, which is no caption even if the code no longer has it. */
const scrapOfCode = /^[a-z_$][\w$.-]*[:=(]$/

/** What a caption may hold that looks like code: code spans, math, references, links and tags. */
const markup =
  /`[^`]+`|\$[^$]+\$|:\w+\[[^\]]+\](?:\{[^}]*\})?|\[[^\]]+\]\([^)]*\)|<(\w+)>.*?<\/\1>/g

const signsOfCode = [
  /^[^\p{L}\p{N}\p{Pi}\p{Pf}\p{Extended_Pictographic}*_(¿¡„「『《]/u,
  /^[a-z_]\S*$/,
  /[{};,:=([]$|[{}]|\w=\S|=>/,
  /^[a-z]\w*: |^(?:const|let|var|import|export|return|await) /
]

/** Gives the test of whether a quoted text on this block's fence is the highlighter's. */
export function markerTest(page: Page, {lang, value}: Code): (quoted: string) => boolean {
  // A diagram is not highlighted, and its caption may well be one of its words.
  if (lang === 'mermaid' || !(page.likeLatex || page.marksCode)) return () => false
  return (quoted) => {
    if (quoted === '') return false
    if (value.includes(quoted.replace(/\\(["\\])/g, '$1')) || scrapOfCode.test(quoted)) return true
    // The code was edited or translated, and its marker was not.
    const prose = quoted.replace(markup, 'X')
    return page.marksCode && signsOfCode.some((sign) => sign.test(prose))
  }
}
