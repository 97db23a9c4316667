package report

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/table"
)

// Paper takes no more than this of a table. Its CSV has every cell.
const (
	mostRows = 200
	mostCols = 60
	// colsOnPaper fit across A4. A wider table prints in blocks.
	colsOnPaper = 11
)

// Table is a filled table on paper, with its chart and assumptions.
func Table(t *table.Table, subject string, chart g.Node, o Options) g.Node {
	var blocks g.Group
	all := firstCells(t, o.Numbers)
	for from := 0; from < all.cols.to; from += colsOnPaper {
		b := all
		b.cols = extent{from, min(from+colsOnPaper, all.cols.to)}
		blocks = append(blocks, b.node())
	}
	return Sheet(t.Title, subject, o, blocks, TableLegend(t), chart, TableAssumptions(t, o.Numbers))
}

// TableGrid is as much of a filled table as paper takes, in one piece. Each cell's data-value
// counts cells row by row, and open is the attribute that handles a click on one.
func TableGrid(t *table.Table, numbers words.Numbers, open g.Node) g.Node {
	b := firstCells(t, numbers)
	b.open = open
	return b.node()
}

func firstCells(t *table.Table, numbers words.Numbers) block {
	return block{
		Table: t, numbers: numbers,
		rows: extent{0, min(len(t.Rows.Headings), mostRows)}, cols: extent{0, min(len(t.Cols.Headings), mostCols)},
	}
}

// TableMarks says what the cells hold and what their marks mean.
func TableMarks(t *table.Table) g.Node {
	text := words.Quantity(t.Quantity.Title, t.Quantity.Unit) + ". " + words.TableLegend
	if t.Quantity.Kind == table.Limit {
		text += " " + words.LimitLegend
	}
	return h.P(h.Class("soft fine"), g.Text(text))
}

// TableLegend is [TableMarks], with a warning if paper does not take the whole table.
func TableLegend(t *table.Table) g.Node {
	return g.Group{
		TableMarks(t),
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
