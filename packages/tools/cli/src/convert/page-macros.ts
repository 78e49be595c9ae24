import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {readMacros} from './macros.js'

/** Tells the plugins the `macros` of a page's front matter, which its repeated formulas take along. */
export function sharePageMacros(this: Processor): Transform | undefined {
  return registerService(this, {
    // Its name sorts after that of the plugin that makes the settings.
    name: 'page-macros',
    phases: (_page, {document}) => ({
      settings(current) {
        const given = document.frontMatter('macros')
        if (!given) return current
        return {...current, others: {...current.others, macros: asDefinitions(given.value)}}
      }
    })
  })
}

function asDefinitions(value: unknown): string {
  try {
    const definitions = Object.entries(readMacros(value)).map(([name, tex]) => {
      const count = Math.max(0, ...Array.from(tex.matchAll(/#(\d)/g), ([, digit]) => Number(digit)))
      return `\\newcommand{${name}}[${count}]{${tex}}`
    })
    return definitions.join('')
  } catch {
    // The typesetter reports it.
    return ''
  }
}
