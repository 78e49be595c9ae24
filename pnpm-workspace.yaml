packages:
  - packages/*
  - packages/{parsers,readers,hosts,tools}/*
  - examples/pipeline
  - test

# The root lists these again, as npm installs it and knows no catalogs. Most are its devDependencies,
# which the build bundles.
catalog:
  "@types/hast": ^3.0.0
  "@types/mdast": ^4.0.0
  "@types/unist": ^3.0.0
  diff: ^9.0.0
  extend: ^3.0.2
  get-tsconfig: ^4.13.0
  github-slugger: ^2.0.0
  hast-util-to-html: ^9.0.0
  htmlparser2: ^12.0.0
  js-yaml: ^4.1.1
  leven: ^4.1.0
  mdast-util-definition-list: ^2.0.0
  mdast-util-directive: ^3.1.0
  mdast-util-from-markdown: ^2.0.0
  mdast-util-gfm: ^3.1.0
  mdast-util-gfm-footnote: ^2.1.0
  mdast-util-math: ^3.0.0
  mdast-util-mdx: ^3.0.0
  mdast-util-phrasing: ^4.0.0
  mdast-util-to-hast: ^13.2.0
  mdast-util-to-markdown: ^2.1.0
  mdast-util-to-string: ^4.0.0
  micromark-core-commonmark: ^2.0.0
  micromark-extension-definition-list: ^2.0.1
  micromark-extension-directive: ^4.0.0
  micromark-extension-gfm: ^3.0.0
  micromark-extension-math: ^3.1.0
  micromark-extension-mdxjs: ^3.0.0
  micromark-factory-space: ^2.0.0
  micromark-util-character: ^2.1.0
  micromark-util-decode-string: ^2.0.0
  micromark-util-symbol: ^2.0.0
  micromark-util-types: ^2.0.0
  picomatch: ^4.0.0
  rehype-stringify: ^10.0.0
  remark-directive: ^4.0.0
  remark-frontmatter: ^5.0.0
  remark-gfm: ^4.0.0
  remark-math: ^6.0.0
  remark-mdx: ^3.1.1
  remark-parse: ^11.0.0
  remark-rehype: ^11.1.0
  smol-toml: ^1.9.0
  tinyglobby: ^0.2.15
  unified: ^11.0.0
  unist-util-visit: ^5.0.0
  vfile: ^6.0.0
  vfile-location: ^5.0.0
  vfile-reporter: ^8.1.0
  vscode-languageserver: ^11.0.0
  vscode-languageserver-textdocument: ^1.0.12

ignoredBuiltDependencies:
  - esbuild

# pnpm would install the root's optional peers. The hosts' tests install them in sites of their own.
overrides:
  astro: "-"
  "@astrojs/starlight": "-"
