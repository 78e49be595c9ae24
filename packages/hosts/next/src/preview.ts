'use client'

import '@remark-numbering/preview'

/** Next sends a module to the browser only for a component that a page shows. */
export default function NumberingPreview(): null {
  return null
}
