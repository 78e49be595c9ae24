/** How a standalone page looks, beyond the suite's own stylesheet. */
export const paperStyles = `
:root { color-scheme: light dark; background: Canvas; --rule: color-mix(in srgb, currentColor 25%, transparent); }
body {
  max-width: 40rem; margin: 0 auto; padding: 3rem 1.25rem 5rem; overflow-wrap: break-word;
  font: 1.0625rem/1.55 Charter, "Bitstream Charter", "Noto Serif", Cambria, Georgia, serif;
}
h1, h2, h3, h4, h5, h6 { margin: 1.9em 0 0.6em; line-height: 1.2; break-after: avoid; }
h1 { font-size: 1.6em; }
h2 { font-size: 1.3em; }
h3 { font-size: 1.1em; }
main > h1:first-child:not([data-number]) { margin: 0 0 1.2em; font-size: 2em; text-align: center; text-wrap: balance; }
a { color: #1a56a8; text-underline-offset: 0.15em; }
a.numbering-ref { text-decoration-thickness: 1px; }
sup a { text-decoration: none; }
sup { line-height: 0; }
img { max-width: 100%; }
code { font: 0.875em ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace; }
pre { padding: 0.8em 1em; overflow-x: auto; line-height: 1.4; direction: ltr; background: color-mix(in srgb, currentColor 5%, transparent); }
blockquote { margin-inline: 2em; }
table { border-collapse: collapse; border-block: 2px solid; font-variant-numeric: lining-nums tabular-nums; }
th { border-bottom: 1px solid; }
th, td { padding: 0.3em 0.9em; }
th:not([align]) { text-align: start; }
.katex { font-size: 1.1em; direction: ltr; unicode-bidi: isolate; }
.katex-display { padding-block: 0.25em; overflow: auto hidden; }
.footnotes { margin-top: 3em; border-top: 1px solid var(--rule); font-size: 0.9em; }
.footnotes h2 { margin-top: 1em; font-size: 1em; }
.footnotes p { margin-block: 0.3em; }
:target { scroll-margin-top: 1.5rem; }
@media (prefers-color-scheme: dark) { a { color: #8db8f5; } }
@page { margin: 22mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 11pt; }
  a { color: inherit; }
  a.numbering-ref { text-decoration: none; }
  pre { white-space: pre-wrap; }
  [data-footnote-backref] { display: none; }
}
`

/** What a book on one page adds. Tools for paged media fill in `target-counter`; browsers do not. */
export const bookStyles = `
.numbering-chapter, .numbering-part-page { margin-top: 4em; }
.numbering-part-page > h1:first-child { font-size: 2em; text-align: center; }
@page { @bottom-center { content: counter(page); font-size: 9pt; } }
@media print {
  .numbering-chapter, .numbering-part-page, main > section > h1 { break-before: page; margin-top: 0; }
  .numbering-part-page { padding-top: 4em; }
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
}
`
