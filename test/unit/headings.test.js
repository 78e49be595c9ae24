import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {en, example, figure, render} from '../support/render.js'

test('the markup', () => {
  assert.is(
    render('## Setup').html(),
    '<h2 id="setup" data-kind="headings" data-number="1"><span class="numbering-number">1</span> Setup</h2>'
  )
})

example('levels, a skipped one, and one past the format', '# A\n### B\n## C\n### D\n#### E\n# F', {
  'h1,h2,h3,h4': ['1 A', '1.0.1 B', '1.1 C', '1.1.1 D', 'E', '2 F']
})

example('the top level is the shallowest counted heading', '#! T\n### A\n## B\n\nC\n-', {
  'h2,h3': ['0.1 A', '1 B', '2 C']
})

example(
  'headings above `topLevel` are titles',
  '# T\n## A\n# U\n## B',
  {'h1,h2': ['T', '1 A', 'U', '2 B']},
  {topLevel: 2}
)

example(
  'ids are the titles’ slugs, for all headings, and yield to explicit ids',
  '# Café *au* `lait`!\n# X\n> # X\n\n# 🎉\n# Y {#x-1}',
  {'h1 @id': ['café-au-lait', 'x', 'x-2', 'section-3', 'x-1']}
)

example(
  'without numbers or references, headings get no ids',
  '# A\n# B {#b}',
  {'h1 @id': [null, 'b'], h1: ['A', 'B']},
  {doctype: 'plain'}
)

example(
  'one reference gives all headings ids',
  '# A\n# B\n\n:ref[b]',
  {'h1 @id': ['a', 'b'], a: ['B']},
  {doctype: 'plain'}
)

example(
  'every spelling of an id, kept as typed',
  '# A {#sec:My.x}\n# B \\{#b--c}\n# C {/* #c */}\n# D{#Ünï_図}\n# E\u00a0{#e\u0301}\n# F {#_}',
  {
    'h1 @id': ['sec:My.x', 'b--c', 'c', 'Ünï_図', 'é', 'f'],
    h1: ['1 A', '2 B', '3 C', '4 D', '5 E', '6 F']
  }
)

example(
  'decorative headings',
  'Text\n##! A *b* {#a} ##\n#!/bin/sh\n\n#######! x\n\n# C',
  {'h2[data-decorative] @id': ['a'], 'h1,h2': ['A b', '1 C'], 'h2 em': ['b']},
  {only: ['plain', 'mdx']}
)

example(
  'unnumbered headings',
  '# A {-}\n# B {.unnumbered}\n# C {#c -}\n# D {.unnumbered #d}\n# E {#e} {-}\n# F',
  {h1: ['A', 'B', 'C', 'D', 'E', '1 F'], 'h1 @id': ['a', 'b', 'c', 'd', 'e', 'f']}
)

example(
  'headings in quotes, items, footnotes and blocks are not counted',
  '> # A\n\n- # B\n\n:::box\n# C\n:::\n\n# D[^1]\n\n[^1]: # E',
  {'h1[data-number]': ['1 D1']}
)

example(
  'appendices',
  `# A\n\n::appendix\n\n${figure()}# B {#b}\n## C {#c}\n\n${figure()}# D\n\n::restart[headings]\n\n# E\n\n:ref[b] :ref[c]`,
  {
    'h1,h2': ['1 A', 'A B', 'A.1 C', 'B D', '1 E'],
    figcaption: ['Figure 1.1', 'Figure A.1'],
    a: ['Appendix A', 'Section A.1']
  },
  en
)

test('an id from an earlier plugin is kept', () => {
  const earlier = () => (tree) => {
    tree.children[0].data = {hProperties: {id: 'theirs'}}
  }
  assert.equal(render('# A\n\n:ref[theirs]', {}, {before: [earlier]}).query('a @href'), ['#theirs'])
})

test.run()
