import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import rehypeKatex from 'rehype-katex'
import rehypeMathjax from 'rehype-mathjax'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {launchBrowser} from '../support/browser.js'
import {repository, temporaryFolder} from '../support/folder.js'
import {figure, render} from '../support/render.js'

const katexStyles = createRequire(createRequire(import.meta.url).resolve('rehype-katex')).resolve(
  'katex/dist/katex.min.css'
)
const styles = readFileSync(`${repository}dist/style.css`, 'utf8')
const browser = await launchBrowser()
test.after(() => browser.close())

async function open(html, width = 360) {
  const head = `<!doctype html><meta charset=utf-8><link rel=stylesheet href="${pathToFileURL(katexStyles)}"><style>${styles}</style>`
  const page = await browser.newPage({viewport: {width, height: 700}})
  await page.goto(`${pathToFileURL(temporaryFolder({'page.html': head + html}))}/page.html`)
  await page.evaluate(() => document.fonts.ready.then(() => {}))
  return page
}

const boxesOf = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()))

/** The characters of each match, from left to right. */
const drawnSigns = (page, selector) =>
  page.locator(selector).evaluateAll((nodes) =>
    nodes.map((node) => {
      const texts = document.createNodeIterator(node, NodeFilter.SHOW_TEXT)
      const signs = []
      for (let text = texts.nextNode(); text; text = texts.nextNode()) {
        for (const [index, sign] of [...text.data].entries()) {
          const range = new Range()
          range.setStart(text, index)
          range.setEnd(text, index + 1)
          signs.push({sign, left: range.getBoundingClientRect().left})
        }
      }
      return signs
        .sort((a, b) => a.left - b.left)
        .map(({sign}) => sign)
        .join('')
    })
  )

const wide = 'a + b + c + d + e + f + g + h + i + j + k + l + m + n + o + p + q'
const equations = `$$ {#a}\n${wide}\n$$\n\n$$\n\\begin{align} x &= ${wide} \\label{b} \\\\ y &= 1 \\\\ z &= 2 \\label{c} \\end{align}\n$$`
const renderers = {
  KaTeX: {
    plugin: rehypeKatex,
    rowContent: '.katex-html:has(.tag) > .base',
    rowNumber: '.tag .text'
  },
  MathJax: {
    plugin: rehypeMathjax,
    rowContent: '[data-mml-node=mlabeledtr]',
    rowNumber: '[data-labels] [data-mml-node=mtd]'
  }
}

for (const [name, {plugin, rowContent, rowNumber}] of Object.entries(renderers)) {
  for (const width of [360, 1000]) {
    test(`${name} at ${width} px: numbers end the line and overlap nothing`, async () => {
      const page = await open(render(equations, {}, {rehype: [plugin]}).html(), width)
      const [formula, number] = await boxesOf(page, '#a > *')
      assert.ok(formula.right <= number.left)
      assert.ok(Math.abs(number.right - (width - 8)) < 1)

      const contentEnd = Math.max(...(await boxesOf(page, rowContent)).map(({right}) => right))
      const rowNumbers = await boxesOf(page, rowNumber)
      assert.is(rowNumbers.length, 2)
      for (const {left, right} of rowNumbers) assert.ok(left >= contentEnd && right > width - 20)
      assert.is(await page.evaluate(() => document.documentElement.scrollWidth), width)
    })
  }
}

test('subfigures stand side by side, and wrap on a phone', async () => {
  const html = render(':::figure\n![](a "A")\n![](b "B")\n:::').html()
  const rowsAt = async (width) =>
    new Set((await boxesOf(await open(html, width), 'figure figure')).map(({top}) => top)).size
  assert.equal([await rowsAt(800), await rowsAt(360)], [1, 2])
})

test('in right-to-left text a dotted number stays in order', async () => {
  for (const doclang of ['ar', 'he', 'fa']) {
    const html = render(`::appendix\n\n# א\n## ב\n\n${figure('ג', 'f')}ד :ref[f]`, {
      doclang,
      numbering: {figures: '1.1-a'}
    }).html()
    const page = await open(`<div dir=rtl>${html}</div>`)
    const drawn = await drawnSigns(page, 'h2 [dir], figcaption [dir], a [dir]')
    assert.equal(drawn, ['A.1', 'A.1-a', 'A.1-a'])
  }
})

test('in right-to-left text a closing mark comes after its number', async () => {
  const drawnFromLeft = {'1.A.': '.1.A', 'A.1.': '.A.1', '1.1)': ')1.1', '(1.A).': '.(1.A)'}
  for (const [headings, expected] of Object.entries(drawnFromLeft)) {
    const html = render('# א\n## ב', {doclang: 'he', numbering: {headings}}).html()
    const page = await open(`<div dir=rtl>${html}</div>`)
    assert.equal(await drawnSigns(page, 'h2 > .numbering-number'), [expected])
  }
})

test('in right-to-left text an item’s number stands to the right of its text', async () => {
  const html = render('1. *א*', {doclang: 'he', numbering: {lists: '(a)'}}).html()
  const [number, text] = await boxesOf(await open(`<div dir=rtl>${html}</div>`), 'li > *')
  assert.ok(number.left >= text.right)
})

const counterStyles =
  `decimal decimal-leading-zero arabic-indic armenian upper-armenian lower-armenian bengali cambodian khmer
  cjk-decimal devanagari georgian gujarati gurmukhi hebrew kannada lao malayalam mongolian myanmar oriya persian lower-roman
  upper-roman tamil telugu thai tibetan lower-alpha lower-latin upper-alpha upper-latin lower-greek hiragana hiragana-iroha
  katakana katakana-iroha cjk-earthly-branch cjk-heavenly-stem japanese-informal japanese-formal korean-hangul-formal
  korean-hanja-informal korean-hanja-formal simp-chinese-informal simp-chinese-formal trad-chinese-informal trad-chinese-formal
  cjk-ideographic ethiopic-numeric`.split(/\s+/)

test('counter styles are what Chromium draws for `list-style-type`', async () => {
  const values = [
    ...Array.from({length: 120}, (_, index) => index + 1),
    200,
    315,
    816,
    999,
    1000,
    1001,
    1010,
    1100,
    2016,
    3999,
    4000,
    6789,
    9999
  ]
  const markdown = values.map((value) => `${value}. x\n\n***\n\n`).join('')
  const differences = []
  for (const style of counterStyles) {
    const page = await open(
      `<ol style="list-style-type:${style}">${values.map((value) => `<li value=${value}>x`).join('')}</ol>`
    )
    const {nodes} = await (await page.context().newCDPSession(page)).send(
      'Accessibility.getFullAXTree'
    )
    const drawn = nodes
      .filter(({role}) => role?.value === 'ListMarker')
      .map(({name}) => name.value.replace(/[.,、/]?\s*$/, ''))
    const ours = render(markdown, {symbols: {x: style}, numbering: {lists: 'x'}}).query(
      'li @dataNumber'
    )
    differences.push(
      ...values.flatMap((value, index) =>
        ours[index] === drawn[index] ? [] : `${style} ${value}: ${ours[index]} for ${drawn[index]}`
      )
    )
    await page.close()
  }
  assert.equal(differences, [])
})

test('equal parts in a grid are equally wide, and a width is a share of the figure', async () => {
  const parts = (...braces) => braces.map((one) => `![](a.png "A") ${one}\n`).join('')
  const page = await open(
    render(
      `:::figure{columns=2}\n${parts('', '', '')}:::\n\n:::figure\n${parts('{width=25%}', '{width=75%}')}:::`
    ).html(),
    816
  )
  const boxes = await boxesOf(page, '.numbering-subfigures > figure')
  // The page is 800 wide, and each part leaves room for a gap of 24.
  assert.equal(
    boxes.map(({width}) => Math.round(width) + 24),
    [400, 400, 400, 200, 600]
  )
  assert.ok(boxes[0].top === boxes[1].top && boxes[2].top > boxes[1].top)
})

test('the numbers of an algorithm stand in one column, and its lines keep their indent', async () => {
  const page = await open(render(':::example{lines}\n\n1. *a*\n   1. *b*\n\n:::').html())
  const [numbers, words] = await Promise.all(
    ['.numbering-number', 'em'].map((selector) => boxesOf(page, selector))
  )
  assert.is(numbers[0].left, numbers[1].left)
  assert.ok(words[1].left > words[0].left && words[0].left > numbers[0].right)
})

test.run()
