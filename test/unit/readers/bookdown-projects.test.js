// The expected numbers are those that bookdown 0.46 gives these projects, with knitr 1.52.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createProject, numbers} from '../../support/project.js'
import {expectAll, fence} from '../../support/render.js'

const book = (files) =>
  createProject({'_bookdown.yml': '', ...files}, '_bookdown.yml', {reader: {backslashMath: true}})
    .page
const image = (id, caption = 'C') => `\n\n![(\\#fig:${id}) ${caption}](a.png)\n\n`

test('a chunk takes the numbers and ids of what it would show', () => {
  const kable = (rest) => `knitr::kable(x, ${rest})\n`
  const two = 'plot(1)\nhist(x)'
  const cases = [
    ['fig.cap=c("A", "B")', two, ['fig:a-1', 'fig:a-2']],
    ['fig.cap=c("A", "B"), fig.show="hold"', two, ['fig:a']],
    ['fig.cap="A", fig.keep="last"', two, ['fig:a']],
    ['fig.cap="A"', `par(mfrow = c(1, 2))\n${two}`, ['fig:a']],
    ['fig.cap="A"', 'h <- hist(x)\ncurve(f,\n  add = TRUE)\nlines(y)', ['fig:a']],
    ['fig.cap="A"', 'p <- ggplot(x) +\n  geom_bar()\np + geom_line()', ['fig:a']],
    ['fig.cap="A", fig.keep="none"', two, []],
    ['fig.cap="A"', 'if (x) {\n  include_graphics("a")\n} else include_graphics("b")', ['fig:a']],
    ['fig.cap=""', two, []],
    ['fig.cap="A", eval=knitr::is_latex_output()', two, []],
    ['results="hide"', kable('caption = "A"'), []],
    ['', kable('caption = "A"') + kable('"html", caption = "B"'), ['tab:a']],
    ['', kable('caption = "A", label = "own"') + kable('caption = "B"'), ['tab:own', 'tab:a']],
    ['', 'DT::datatable(x, caption = "A")\npander(x, caption = "(\\\\#tab:b) B")', ['tab:b']],
    ['fig.cap="A"', 'plot(x)\nfor (i in x) {\n  curve(f, add = TRUE)\n  lines(i)\n}', ['fig:a']],
    // These are guesses. The first draws a plot in each round there.
    ['fig.cap="A"', 'for (i in x) {\n  plot(i)\n}', ['fig:a'], true],
    ['fig.cap="A"', two, ['fig:a-1', 'fig:a-2'], true],
    ['fig.cap="A"', 'knitr::include_graphics(c("a.png", "b.png"))', ['fig:a-1', 'fig:a-2'], true],
    ['fig.cap="A"', 'x <- 1', [], true],
    ['fig.cap="A"', 'knitr::kable(x)', [], true],
    ['fig.cap="A", eval=run', 'plot(1)', ['fig:a'], true]
  ]
  for (const [options, code, ids, isGuess] of cases) {
    const page = book({'index.Rmd': `# A\n\n${fence(`{r a, ${options}}`, code)}`})('index.Rmd')
    expectAll(page, {'figure @id': ids, hints: isGuess ? ['tool-mismatch'] : []}, options + code)
    if (isGuess) assert.is(page.file.messages[0].line, 3)
  }
})

test('a reference to a chunk, or an option that the book sets, spares a guess', () => {
  const chunk = `# B\n\n${fence('{r a, fig.cap="A"}', 'plot(1)\nplot(2)')}`
  const hold = 'knitr::opts_chunk$set(echo = FALSE, fig.show = "hold")'
  for (const files of [
    {'index.Rmd': '# A', 'b.Rmd': `${chunk}\\@ref(fig:a)`},
    {'index.Rmd': `# A\n\n${fence('{r setup}', hold)}`},
    {'index.Rmd': `# A\n\n${fence('{r}', 'source("common.R")')}`},
    {'index.Rmd': '# A', '_bookdown.yml': 'before_chapter_script: common.R'}
  ])
    expectAll(book({'b.Rmd': chunk, 'common.R': hold, ...files})('b.Rmd'), {
      'figure @id': ['fig:a'],
      hints: []
    })
})

test('only bookdown’s own labels count, from chapter 0 on', () => {
  const page = book({
    'index.Rmd': `---\ntitle: T\n---\n\n# Preface {-}${image('p')}$$a (\\#eq:p)$$\n\n# One

![Id](a.png){#map}\n\n![](a.png "Title")\n\n$$a \\label{eq:l}$$\n\n::: {.theorem}\nx\n:::${image('a_b')}${image('last')}`
  })
  expectAll(page('index.Rmd'), {
    [numbers]: ['0.1', '(0.1)', '1', '1.1', '1.1'],
    '[id=fig\\:last] @dataNumber': ['1.1'],
    hints: Array(3).fill('near-miss')
  })
})

test('a text reference may be defined in another file', () => {
  const page = book({
    'index.Rmd': `# A${image('a', '(ref:cap)')}(ref:loop)`,
    'b.Rmd': '# B\n\n(ref:cap) A *shared* caption.\n\n(ref:loop) Again (ref:loop)'
  })
  expectAll(page('index.Rmd'), {
    figcaption: ['Figure 1.1: A shared caption.'],
    'figcaption em': ['shared']
  })
  assert.match(page('index.Rmd').html(), 'Again (ref:loop)')
})

test('the options of the output are merged, and may ask for numbers that run on', () => {
  const index = `---\noutput:\n  bookdown::gitbook: {split_by: chapter}\n---\n\n# A${image('a')}# B${image('b')}`
  const numbersWith = (option) =>
    book({'index.Rmd': index, '_output.yml': `bookdown::gitbook: {${option}}`})('index.Rmd')
  expectAll(numbersWith('number_sections: false'), {
    [numbers]: ['1', '2'],
    h1: ['A', 'B'],
    hints: []
  })
  expectAll(numbersWith('global_numbering: true'), {[numbers]: ['1', '1', '2', '2'], hints: []})
  expectAll(numbersWith('pandoc_args: [--number-offset=2]'), {hints: ['unread-setting']})
})

test('the words under `language` are read, and one that R computes gets a hint', () => {
  const result = book({
    '_bookdown.yml': `language:
  label:
    hyp: "Guess "
    proof: "Beweis. "
    fig: !expr function(i) paste("Fig", i)
  ui: {chapter_name: ["Kap ", "."], appendix_name: "Anhang "}`,
    'index.Rmd': `# A${image('a')}::: {.hypothesis}\nx\n:::\n\n::: {.proof}\ny\n:::\n\n# (APPENDIX) More {-}\n\n# Z`
  })('index.Rmd')
  expectAll(result, {
    h1: ['Kap 1. A', 'More', 'Anhang A Z'],
    '.numbering-label': ['Figure 1.1', 'Guess 1.1', 'Beweis'],
    hints: ['unread-setting']
  })
  assert.match(result.file.messages[0].reason, 'line 5: Unexpected `fig`')
})

test.run()
