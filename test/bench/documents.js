const times = (count, write) => Array.from({length: count}, (_, index) => write(index)).join('\n')

/** A heading, a paragraph with three references, a figure, a captioned table and an equation. */
export function sections(
  count,
  {title = (n) => `Topic ${n}`, id = (name) => name, refer = id} = {}
) {
  return times(count, (n) => {
    const next = (n + 1) % count
    return `${n % 10 === 0 ? '#' : '##'} ${title(n)}

See :ref[${refer(`fig-${next}`)}], :ref[${refer(`tbl-${n}`)}] and :ref[${refer(`eq-${n}`)}] for the details.

![A plot](plot.png "The plot of run ${n}") {#${id(`fig-${n}`)}}

| Run | Value |
| --- | ----- |
| ${n} | 1 |
"The values of run ${n}" {#${id(`tbl-${n}`)}}

$$ {#${id(`eq-${n}`)}}
x = ${n}
$$
`
  })
}

/** The same content in MyST's syntax. */
export function mystSections(count) {
  return times(
    count,
    (n) => `${n % 10 === 0 ? '#' : '##'} Topic ${n}

See {numref}\`fig-${(n + 1) % count}\`, {numref}\`tbl-${n}\` and {eq}\`eq-${n}\` for the details.

:::{figure} plot.png
:label: fig-${n}
:alt: A plot
The plot of run ${n}
:::

:::{table} The values of run ${n}
:label: tbl-${n}
| Run | Value |
| --- | ----- |
| ${n} | 1 |
:::

$$
x = ${n}
$$ (eq-${n})
`
  )
}

const paragraph = `The ferry leaves at 10:45, and the crossing takes about an hour in calm weather. There is one
thing to remember: the *timetable* changes with the tide, so check [the board](https://example.com/board)
before you leave. Tickets are sold on the pier (cash or card), and bicycles travel **free**. Ask for \`route 7\`.
`

/** Ordinary prose with headings and lists, about 1 kB for each count. */
export function prose(count) {
  return times(
    count,
    (n) =>
      `## Crossing ${n}\n\n${paragraph}\n${paragraph}\n- Bring a coat\n- Arrive early\n\n${paragraph}`
  )
}

/** About 5 kB, with a reference to another page of a book. */
export function bookPage(index, count) {
  return `# Page ${index}\n\n![A plot](plot.png "Plot ${index}") {#fig-${index}}\n\nSee :ref[fig-${(index + 7) % count}].\n\n${prose(5)}`
}
