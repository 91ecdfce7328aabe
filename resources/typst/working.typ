// Parts of a working, as made by rcstudio/report/typeset.py. Only keys that end in "_math" are evaluated.
#let parts = json(bytes(sys.inputs.parts))
#let look = json(bytes(sys.inputs.look))
#let (ink, faint, rule) = (look.ink, look.faint, look.grid).map(rgb)
#let sans = "Noto Sans CJK JP"
#let narrow = look.width < 640
#let names = calc.clamp(look.width * 0.25, 190, 330) * 1pt
#let hang = 16pt

#set page(width: look.width * 1pt, height: auto, margin: (x: 10pt, top: if parts.first().title == "" { 3pt } else { 11pt }, bottom: 5pt), fill: rgb(look.paper))
#set text(font: sans, size: 12pt, fill: ink)
#set par(leading: 5pt, spacing: 6pt)
#show math.equation: set text(font: "New Computer Modern Math", size: 14pt, weight: 500)

#let unit(label) = text(font: sans, size: 11pt, weight: 400, label)
#let maths(source) = eval("$" + source + "$", scope: (unit: unit))
#let small(body) = text(size: 10.5pt, fill: faint, body)

// Each link of the chain is one piece that wraps whole, and shrinks if it is too wide for a line of its own.
#let chain(links, tail) = layout(room => {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let most = room.width - hang
  par(leading: 7pt, hanging-indent: hang, {
    for source in links {
      let link = maths("display(#h(0pt) " + source + ")")
      let width = measure(link).width
      box(if width > most { scale(most / width * 99%, reflow: true, box(width: width + 1pt, link)) } else { link })
      h(if source.contains("cases") { 12pt } else { 4pt }, weak: true)
    }
    tail
  })
})

#let step(row) = {
  let verdict = if "verdict" in row {
    h(14pt)
    text(weight: "bold", fill: rgb(if row.fails { look.ng } else { look.ok }), row.verdict)
  }
  let source = small(row.at("source", default: ""))
  let asides = ()
  let governing = row.at("governs_math", default: ())
  if governing.len() > 0 { verdict = h(14pt) + box(text(size: 11pt)[#row.governs #governing.map(maths).join(";  ")]) }
  for each in row.at("legend", default: ()) { asides.push(box[#maths(each.value_math) #h(1pt) #each.name]) }
  let body = {
    chain(row.chain_math, verdict)
    if asides.len() > 0 {
      show math.equation: set text(size: 12pt)
      par(small(asides.join(h(14pt, weak: true))))
    }
    if row.at("note", default: "") != "" { par(small(row.note)) }
  }
  if narrow {
    par[#row.name #h(8pt) #source]
    pad(left: 10pt, body)
  } else {
    grid(columns: (names, 1fr), column-gutter: 12pt, align: horizon, [#row.name #if row.at("source", default: "") != "" [\ #source]], body)
  }
}

#let tabulated(row) = layout(room => {
  let whole = table(
    columns: row.headings.len(),
    stroke: (_, y) => if y == 0 { (bottom: 0.6pt + faint) },
    inset: (x: 7pt, y: 3.5pt),
    align: (x, _) => if x == 0 { left } else { right },
    ..row.headings.map(small),
    ..row.cells.map(cell => text(size: 11.5pt, cell)),
  )
  let width = measure(whole).width
  if width > room.width { scale(room.width / width * 99%, reflow: true, box(width: width + 1pt, whole)) } else { whole }
  if row.note != "" { par(small(row.note)) }
})

#for part in parts {
  if part.title != "" { block(above: 16pt, text(weight: "bold", size: 13pt, part.title)) }
  for row in part.rows {
    block(width: 100%, above: 6pt, below: 0pt, inset: (top: 6pt), stroke: (top: 0.6pt + rule), {
      if row.kind == "step" { step(row) }
      else if row.kind == "grid" { tabulated(row) }
      else if row.kind == "obstacle" { text(fill: faint, "— " + row.text) }
      else { row.text }
    })
  }
}
