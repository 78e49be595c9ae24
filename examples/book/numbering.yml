# npx remark-numbering --config numbering.yml intro.md "guide/*.md" extra/*.md --standalone --out-dir site
doctype: book
doclang: en
numbering:
  rules: R-01
citations: {bibliography: works.bib, csl: vancouver}
blocks:
  solution: {hidden: true}
