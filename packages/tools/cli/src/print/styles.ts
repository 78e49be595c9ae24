// The styles for paged media. They must do in WeasyPrint and Paged.js, and do no harm
// in a browser's own print, which knows neither `target-counter` nor `float: footnote`.
import {serif} from '../output/paper-styles.js'

/** WeasyPrint skips `@supports`, and Paged.js runs in a browser, where it adds its own pages. */
const inBrowser = (rules: Record<string, string>): string => `
@supports not (float: footnote) {
${Object.entries(rules)
  .map(([selector, rule]) => `  :root:not(:has(.pagedjs_page)) ${selector} { ${rule} }`)
  .join('\n')}
}`

const pageOf = (counter: string): string =>
  `attr(data-page-before) target-counter(attr(href), ${counter}) attr(data-page-after)`

/** For `form=page`, on any whole page. */
export const pageReferenceStyles = `
@media print {
  a[data-page-before] > span { display: none; }
  a[data-page-before]::after { content: ${pageOf('page')}; }
}${inBrowser({'a[data-page-before] > span': 'display: inline;'})}
`

/**
 * Paged.js can ask a target only for the counter `page`, so there the front pages count on that, and
 * it starts again after them. Variables hide the counters from Paged.js, which would rewrite them.
 */
const frontPagesInPagedJs = `
.pagedjs_front_page, .pagedjs_title_page { --step: page 1; counter-increment: var(--step) !important; }
.pagedjs_front_page .pagedjs_margin-bottom-center > .pagedjs_margin-content::after { content: counter(page, lower-roman) !important; }
.pagedjs_page:has(.numbering-first-chapter:not([data-split-from])) { --restart: page 0; counter-reset: var(--restart); }
.pagedjs_page:nth-last-child(1 of .pagedjs_front_page, .pagedjs_title_page)::after { content: ""; counter-set: page 1; }
.pagedjs_page .numbering-contents a[data-to-front]::after { content: target-counter(attr(href), page, lower-roman); }
.pagedjs_page a[data-page-before][data-to-front]::after { content: ${pageOf('page, lower-roman')}; }
`

/** What a book on one page adds. */
export const bookStyles = `
.numbering-title-page { margin-bottom: 4em; text-align: center; }
.numbering-title-page > h1 { margin: 0 0 0.5em; font-size: 2.2em; text-wrap: balance; }
.numbering-title-page > p { margin: 0.3em 0; font-size: 1.15em; }
.numbering-title-page > .numbering-subtitle { font-size: 1.4em; }
.numbering-title-page > :not(.numbering-author) + .numbering-author, .numbering-title-page > .numbering-date { margin-top: 2em; }
.numbering-chapter, .numbering-part-page { margin-top: 4em; }
.numbering-part-page > h1:first-child { font-size: 2em; text-align: center; }
.numbering-on-paper, .numbering-footnote { display: none; }

@page {
  margin: 27mm 30mm;
  @top-center { content: string(chapter, first-except); font: italic 9.5pt ${serif}; }
  @bottom-center { content: counter(page); font: 9.5pt ${serif}; }
  @footnote { margin-top: 1em; padding-top: 0.4em; border-top: 0.4pt solid gray; }
}
@page title { counter-increment: front 1 page 0; @bottom-center { content: none; } }
@page front { counter-increment: front 1 page 0; @bottom-center { content: counter(front, lower-roman); } }

@media print {
  body { line-height: 1.4; }
  .numbering-title-page { page: title; margin: 0; padding-top: 60mm; }
  .numbering-front { page: front; }
  .numbering-book-contents, .numbering-chapter, .numbering-part-page, main > section > h1 { break-before: page; margin-top: 0; }
  .numbering-chapter > h1, .numbering-book-contents > h2 { margin: 0 0 1.2em; padding-top: 15mm; font-size: 1.9em; }
  .numbering-part-page { padding-top: 60mm; }
  [data-running-head] { string-set: chapter attr(data-running-head); }
  .numbering-box { border: 0.5pt solid gray; }
  .katex-mathml { display: none; }
  pre { background: #f3f3f3; }
  .footnotes { border-top: 0.5pt solid gray; }
  th { border-bottom: 0.5pt solid; }

  .numbering-contents > ul { padding: 0; }
  .numbering-contents a { display: block; min-height: 0; padding-inline-end: 3em; position: relative; }
  .numbering-contents a::after {
    content: target-counter(attr(href), page);
    position: absolute; right: 0; bottom: 0; font-variant-numeric: tabular-nums;
  }
  [dir="rtl"] .numbering-contents a::after { right: auto; left: 0; }
  .numbering-contents a[data-to-front]::after { content: target-counter(attr(href), front, lower-roman); }
  a[data-page-before][data-to-front]::after { content: ${pageOf('front, lower-roman')}; }

  .numbering-on-screen { display: none; }
  .numbering-on-paper { display: inline; }
  .numbering-footnote {
    display: block; float: footnote; margin-top: 0.2em;
    font: normal 9pt/1.3 ${serif}; text-align: start;
  }
  .numbering-footnote::footnote-call { content: ""; }
  .numbering-footnote::footnote-marker { content: none; }
  .numbering-footnote [data-tag] { display: block; }
  .numbering-footnote > [data-tag="p"]:first-child { display: inline; }
  .numbering-footnote [data-tag="pre"] { white-space: pre-wrap; }
  .numbering-footnote [data-tag="li"] { display: list-item; margin-inline-start: 2em; }
  .numbering-footnote [data-tag="ol"] { counter-reset: list-item; list-style: decimal; }
  .numbering-footnote [data-tag="tr"] { display: table-row; }
  .numbering-footnote [data-tag="tr"] > [data-tag] { display: table-cell; padding-inline-end: 1em; }
  .numbering-footnote [data-tag="thead"], .numbering-footnote [data-tag="tbody"] { display: table-row-group; }
  .numbering-footnote [data-tag="table"] { display: table; }
}${inBrowser({'.numbering-on-screen': 'display: revert;', '.numbering-on-paper': 'display: none;', '.numbering-footnote': 'display: none;'})}${frontPagesInPagedJs}`
