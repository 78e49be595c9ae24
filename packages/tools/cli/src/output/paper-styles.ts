export const serif = 'Charter, "Bitstream Charter", "Noto Serif", Cambria, Georgia, serif'

/** The blocks that amsthm sets in italics. */
const statements = ['theorem', 'lemma', 'corollary', 'proposition', 'conjecture'].map(
  (name) => `.numbering-theorem[data-block="${name}"]`
)

/** How a standalone page looks, beyond the suite's own stylesheet. */
export const paperStyles = `
:root { color-scheme: light dark; background: Canvas; --rule: color-mix(in srgb, currentColor 25%, transparent); }
body {
  max-width: 40rem; margin: 0 auto; padding: 3rem 1.25rem 5rem; overflow-wrap: break-word;
  font: 1.0625rem/1.55 ${serif};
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
.numbering-theorem:not([data-block="proof"]) { padding-inline-start: 0.9em; border-inline-start: 1.5px solid #8886; }
${statements.join(', ')} { font-style: italic; }
.numbering-theorem .numbering-label, .numbering-theorem .numbering-number, .numbering-theorem figure, .numbering-theorem code { font-style: normal; }
${statements.map((block) => `${block} em`).join(', ')} { font-style: normal; }
.numbering-theorem .numbering-theorem[data-block="proof"] { font-style: normal; }
/* WeasyPrint stops at inline-end. */
span.numbering-qed { float: right; }
[dir="rtl"] span.numbering-qed { float: left; }
.footnotes { margin-top: 3em; border-top: 1px solid var(--rule); font-size: 0.9em; }
.footnotes h2 { margin-top: 1em; font-size: 1em; }
.footnotes p { margin-block: 0.3em; }
:target { scroll-margin-top: 1.5rem; }
@media (prefers-color-scheme: dark) { a { color: #8db8f5; } }
@page { margin: 22mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 11pt; }
  a { color: inherit; }
  a.numbering-ref, .numbering-citation a { text-decoration: none; }
  pre { white-space: pre-wrap; }
  [data-footnote-backref] { display: none; }
}
`
