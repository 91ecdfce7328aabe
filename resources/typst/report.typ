// The calculation report, as made by rcstudio/report/manuscript.py. Only keys that end in "_math" are evaluated.
#let report = json(bytes(sys.inputs.report))
#let (faint, rule, shade) = (rgb("#555c64"), rgb("#cfd3d8"), rgb("#f0f2f4"))
#let colours = ("ok": rgb("#00735a"), "ng": rgb("#c22f1a"), "not checked": rgb("#8a6100"))
#let sans = "Noto Sans CJK JP"
#let name = if report.title == "" { report.kind } else { report.title }
#let short-name = if name.clusters().len() > 50 { name.clusters().slice(0, 48).join() + "…" } else { name }

#set document(title: name)
#set text(font: sans, size: 9pt, lang: report.language)
#set par(leading: 4.5pt, spacing: 6pt)
#set heading(numbering: "1.1")
#show heading: set block(above: 13pt, below: 7pt)
#show heading.where(level: 1): it => block(above: 22pt, width: 100%, inset: (bottom: 5pt), stroke: (bottom: 1pt), text(size: 13pt, it))
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 3): set text(size: 10pt)
#show math.equation: set text(font: "New Computer Modern Math", size: 9.5pt, weight: 500)

#let unit(label) = text(font: sans, size: 8pt, weight: 400, label)
#let maths(source) = eval("$" + source + "$", scope: (unit: unit))
#let small(body) = text(size: 7.5pt, fill: faint, body)
#let caption(words) = block(sticky: true, above: 10pt, below: 4pt, text(weight: "bold", words))

// Measuring is slow, so only a link that might be too wide is measured.
#let link(source) = {
  let body = maths("display(#h(0pt) " + source + ")")
  if source.len() < 130 { return box(body) }
  context {
    let (width, most) = (measure(body).width, 124mm)
    box(if width > most { scale(most / width * 100%, reflow: true, box(width: width + 1pt, body)) } else { body })
  }
}

#let legend(row) = {
  show math.equation: set text(size: 8pt)
  par(small(row.legend.map(each => box[#maths(each.value_math) #h(1pt) #each.name]).join(h(10pt, weak: true))))
}

#let step(row) = {
  let governing = row.at("governs_math", default: ())
  par(leading: 5pt, hanging-indent: 10pt, text(top-edge: "bounds", bottom-edge: "bounds", {
    row.chain_math.map(link).join(h(3pt, weak: true))
    if "verdict" in row { h(10pt) + box(text(weight: "bold", fill: colours.at(if row.fails { "ng" } else { "ok" }), row.verdict)) }
    if governing.len() > 0 { h(10pt) + box(small[#row.governs #governing.map(maths).join(";  ")]) }
  }))
  if row.at("legend", default: ()).len() > 0 { legend(row) }
  if row.at("note", default: "") != "" { par(small(row.note)) }
}

// A remark or a recalled value stays on the page of the step that follows it, and a last row on that of its table.
#let working(rows, before-table) = for (index, row) in rows.enumerate() {
  let sticky = if index + 1 == rows.len() { before-table } else { row.kind != "step" and "text" not in rows.at(index + 1) }
  let ruled = block.with(width: 100%, spacing: 0pt, inset: (y: 3.5pt), stroke: (top: 0.3pt + rule), breakable: false, sticky: sticky)
  if "text" in row { ruled(row.text) } else {
    let source = row.at("source", default: "")
    ruled(grid(
      columns: (46mm, 1fr), column-gutter: 8pt, align: horizon,
      [#text(size: 8.5pt, row.name) #if source != "" [\ #small(source)]],
      if row.kind == "recalled" { legend(row) } else { step(row) },
    ))
  }
}

#let panel(common, own) = table(
  columns: common.shares.map(share => if share > 0 { share * 1fr } else { auto }),
  stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + rule }),
  inset: (x: 4pt * common.size, y: 3pt),
  align: (x, y) => (if common.numeric.at(x) { right } else { left }) + if y == 0 { bottom } else { top },
  fill: (_, y) => if y == 0 { shade } else if own.failing.at(y - 1) { colours.ng.lighten(86%) },
  table.header(..common.headings.map(((title, label)) => if label == "" { title } else [#title \ #text(fill: faint, label)])),
  ..own.rows.flatten(),
)

#let tabulated(each) = {
  set text(size: 8pt * each.size)
  let panels = each.panels.map(panel.with(each))
  // A bar's name is not split at its hyphen, but in a long table, where the search would be slow.
  if each.shares.sum() > 0 and each.panels.first().rows.len() <= 100 { panels = panels.map(own => { show regex("\\d+-[Dφ][\\d@]+"): box; own }) }
  if panels.len() > 1 { block(breakable: false, grid(columns: panels.len(), column-gutter: 12pt, ..panels)) }
  else { block(breakable: each.panels.first().rows.len() > 10, panels.first()) }
}

#let facts(pairs) = block(breakable: false, text(size: 8pt, table(
  columns: (4fr, 3fr) * 3,
  stroke: (y: 0.3pt + rule, x: none),
  inset: (x: 4pt, y: 3pt),
  fill: (x, y) => if calc.even(x) and 3 * y + x / 2 < pairs.len() { shade },
  ..pairs.flatten(),
)))

#set page(
  paper: "a4",
  margin: (left: 20mm, right: 12mm, top: 18mm, bottom: 17mm),
  header: context if here().page() > 1 {
    // The first chapter that opens on this page, or else the one that runs on.
    let begun = query(heading.where(level: 1, outlined: true)).filter(each => each.location().page() <= here().page())
    let chapter = begun.filter(each => each.location().page() == here().page()).at(0, default: begun.at(-1, default: none))
    small(grid(columns: (1fr, auto), column-gutter: 12pt, short-name, if chapter != none { chapter.body }))
  },
  footer: context if report.sheet or here().page() > 1 {
    small[#report.program #if report.sheet { h(8pt) + text(size: 6.5pt, report.caution) } #h(1fr) #counter(page).display("1 / 1", both: true)]
  },
)

#if report.sheet {
  text(size: 15pt, weight: "bold", name)
  parbreak()
  small(report.facts.map(fact => fact.join(": ")).join("     "))
} else {
  v(62mm)
  align(center, {
    text(size: 26pt, weight: "bold", report.kind)
    v(6mm)
    par(leading: 9pt, text(size: 16pt, report.title))
    v(40mm)
    set text(size: 11pt)
    grid(columns: 2, gutter: 11pt, align: left, ..report.facts.map(((key, value)) => (text(fill: faint, key), value)).flatten())
    v(4mm)
    report.program
  })
  v(1fr)
  align(center, small(report.caution))
  pagebreak()
  show outline.entry.where(level: 1): set block(above: 9pt)
  outline(title: report.contents, depth: 3)
  if report.blocks.filter(each => each.kind == "heading").len() > 20 { pagebreak(weak: true) }
}

// After some pages, the next heading opens a new one: typst lays out the stretches between such breaks in parallel.
#let lines = 0
#for (index, each) in report.blocks.enumerate() {
  if each.kind != "heading" { lines += if "rows" in each { each.rows.len() } else { 8 } }
  else if lines > 120 and not report.sheet { pagebreak(weak: true); lines = 0 }
  let before-table = report.blocks.at(index + 1, default: each).kind == "table"
  if each.kind == "heading" { heading(level: each.level, each.text) }
  else if each.kind == "caption" { caption(each.text) }
  else if each.kind == "facts" { facts(each.pairs) }
  else if each.kind == "table" { tabulated(each) }
  else if each.kind == "paragraph" { block(sticky: before-table, each.text) }
  else if each.kind == "banner" {
    let colour = colours.at(each.verdict)
    block(width: 100%, inset: 7pt, stroke: 1pt + colour, fill: colour.lighten(93%), text(weight: "bold", fill: colour, each.text))
  } else if each.kind == "figure" {
    block(breakable: false, width: 100%, align(center, {
      image(bytes(each.svg), format: "svg", width: each.share * 100%)
      if each.caption != "" { small(each.caption) }
    }))
  } else { working(each.rows, before-table) }
}
