package report

import (
	"html"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/solve"
	"github.com/spancheck/spancheck/calc/table"
)

// A page takes no more than this of a table. Its CSV has every cell.
const (
	mostRows = 200
	mostCols = 60
	// colsOnPaper fit across A4. A wider table prints in blocks.
	colsOnPaper = 11
)

// Table is a filled table on paper, with its chart and assumptions.
func Table(t *table.Table, subject string, chart g.Node, o Options) g.Node {
	var blocks g.Group
	cols := min(len(t.Cols.Headings), mostCols)
	for from := 0; from < cols; from += colsOnPaper {
		blocks = append(blocks, tableBlock(t, o.Numbers, from, min(from+colsOnPaper, cols), nil))
	}
	return Sheet(t.Title, subject, o, blocks, TableLegend(t), chart, TableAssumptions(t, o.Numbers))
}

// TableGrid is a filled table on screen. Each cell's data-value counts cells
// row by row, and open is the attribute that handles a click on one.
func TableGrid(t *table.Table, numbers words.Numbers, open g.Node) g.Node {
	return tableBlock(t, numbers, 0, min(len(t.Cols.Headings), mostCols), open)
}

func tableBlock(t *table.Table, numbers words.Numbers, from, to int, open g.Node) g.Node {
	var body strings.Builder
	for row, heading := range t.Rows.Headings[:min(len(t.Rows.Headings), mostRows)] {
		body.WriteString(`<tr><th scope="row">` + html.EscapeString(numbers.Heading(heading.Label)) + "</th>")
		for col := from; col < to; col++ {
			cell := t.Cell(row, col)
			body.WriteString(`<td class="` + string(cell.Verdict))
			if open != nil {
				// Tab enters the grid once, and the arrow keys move within it.
				stop := "-1"
				if row == 0 && col == 0 {
					stop = "0"
				}
				body.WriteString(`" tabindex="` + stop + `" data-value="` + strconv.Itoa(row*len(t.Cols.Headings)+col))
				if cell.Reason != "" {
					body.WriteString(`" title="` + html.EscapeString(cell.Reason))
				}
			}
			body.WriteString(`">` + cellText(cell, t.Quantity.Kind, numbers) + "</td>")
		}
		body.WriteString("</tr>")
	}
	colsLabel := words.Quantity(t.Cols.Label, t.Cols.Unit)
	return h.Table(h.Class("cells"), g.If(open != nil, h.Role("grid")),
		h.THead(
			g.If(colsLabel != "", h.Tr(h.Td(), h.Th(g.Attr("scope", "colgroup"), h.ColSpan(strconv.Itoa(to-from)), g.Text(colsLabel)))),
			h.Tr(h.Th(g.Attr("scope", "col"), g.Text(words.Quantity(t.Rows.Label, t.Rows.Unit))),
				g.Map(t.Cols.Headings[from:to], func(heading table.Heading) g.Node {
					return h.Th(g.Attr("scope", "col"), g.Text(numbers.Heading(heading.Label)), g.If(heading.Label == "", g.Text(t.Quantity.Title)))
				}))),
		h.TBody(open, g.Raw(body.String())),
	)
}

func cellText(c table.Cell, kind table.Kind, numbers words.Numbers) string {
	text := "–"
	switch {
	case !c.HasValue:
	case kind == table.Utilisation:
		text = numbers.Percent(c.Value)
	case kind == table.Limit:
		text = numbers.Exact(c.Value)
	default:
		text = numbers.Shown(c.Value, sheet.None)
	}
	if c.HasValue && c.Status != "" && c.Status != solve.Found {
		text += "*"
	}
	if c.Verdict == sheet.Fail {
		text = "×\u00a0" + text
	}
	return text
}

// TableLegend says what the cells hold and what their marks mean.
func TableLegend(t *table.Table) g.Node {
	text := words.Quantity(t.Quantity.Title, t.Quantity.Unit) + ". " + words.TableLegend
	if t.Quantity.Kind == table.Limit {
		text += " " + words.LimitLegend
	}
	return g.Group{
		h.P(h.Class("soft fine"), g.Text(text)),
		g.If(len(t.Rows.Headings) > mostRows || len(t.Cols.Headings) > mostCols,
			Bullets("warnings", []string{words.Fill(words.TableCut, strconv.Itoa(mostRows), strconv.Itoa(mostCols))})),
	}
}

// TableAssumptions lists what is the same in every cell.
func TableAssumptions(t *table.Table, numbers words.Numbers) g.Node {
	a := t.Assumptions()
	return section(words.Assumptions, g.Group{
		g.If(a.Estimate, h.P(estimateTag)), Bullets("", a.Notes), echoes(a.Inputs, numbers, true),
		g.If(len(a.Site) > 0, g.Group{h.H3(g.Text(words.Site)), echoes(a.Site, numbers, true)}),
	})
}
