// In a Quarto or bookdown project, a page's numbers are those tools' even where ours would be others.
import {type Context, isRecord, parseFormat, type Settings} from '@remark-numbering/core/internal'
import {isOff} from '../settings.js'
import {headingsInText, leaveUncounted} from './headings.js'
import {countsInBookdown, countsInQuarto} from './ids.js'
import {hintAtQuartoMistakes} from './mistakes.js'
import {toolOf} from './tool.js'

/**
 * Looks at a page before its syntax becomes ours, and gives what applies the tool's rules once the
 * settings are known. Those of such a project have `allHeadings`.
 */
export function projectRules(context: Context): (settings: Settings) => Settings {
  const {page} = context
  const tool = toolOf(context)?.name
  const headings = headingsInText(page.tree.children)
  const counts = tool && (tool === 'quarto' ? countsInQuarto : countsInBookdown)(page)
  if (tool === 'quarto') hintAtQuartoMistakes(context)
  return (settings) => {
    if (!settings.others.allHeadings) return settings
    leaveUncounted(page, headings)
    const formats = withDepth(context, settings.formats)
    if (tool !== 'bookdown') return {...settings, counts, formats}
    // A `title` in bookdown's front matter is the book's, and starts no chapter.
    const ignore = [...settings.ignore, 'late-title']
    return {...settings, counts, formats, ignore, hasChapterZero: true}
  }
}

/** Reads a page's own `number-depth` and `number-sections`. */
function withDepth({document}: Context, formats: Settings['formats']): Settings['formats'] {
  const format = document.frontMatter('format')?.value
  const html = isRecord(format) && isRecord(format.html) ? format.html : {}
  const option = (key: string): unknown => html[key] ?? document.frontMatter(key)?.value
  const typed = Number.parseInt(String(option('number-depth')), 10)
  const depth = isOff(option('number-sections')) ? 0 : Math.max(0, Math.min(typed, 6))
  if (Number.isNaN(depth)) return formats
  return new Map([...formats, ['headings', parseFormat(Array(depth).fill('1').join('.'))]])
}
