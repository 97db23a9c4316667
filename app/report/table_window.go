package report

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/table"
)

// Laying out a cell takes a browser longer than it takes to work one out, so
// only those in view are drawn, and empty space stands in for the rest.
//
// The sizes below are in pixels. They are least sizes: a larger font or a long
// number makes a cell grow, and the view is then more than covered.
const (
	rowHeight    = 26
	percentWidth = 76
	numberWidth  = 62
	cellGap      = 1

	numberHeadingWidth = 72
	textHeadingWidth   = 190

	// leastHeadHeight is that of the columns' headings.
	leastHeadHeight = 24

	spareRows = 5
	spareCols = 2
)

// Viewport is how far a table is scrolled and how much of it shows, in pixels.
type Viewport struct {
	Left, Top, Width, Height int
	// Spare adds a few cells beyond each edge, for scrolling and the arrow keys to run into.
	Spare bool
}

// TableWindow is the part of a table that lies in a viewport. Two windows on a table look alike if they are equal.
type TableWindow struct {
	rows, cols extent
	// stop is the index of the first cell that is wholly in view.
	stop int
}

// Gaps lists the row and column of each of the window's cells that is not filled yet.
func (w TableWindow) Gaps(t *table.Table) (gaps [][2]int) {
	for row := w.rows.from; row < w.rows.to; row++ {
		for col := w.cols.from; col < w.cols.to; col++ {
			if t.Cell(row, col).Verdict == "" {
				gaps = append(gaps, [2]int{row, col})
			}
		}
	}
	return gaps
}

// Window returns the part of the table that is to be drawn.
func (v Viewport) Window(t *table.Table) TableWindow {
	rows, row := inView(t.Rows, v.Top, v.Height-leastHeadHeight, rowHeight+cellGap)
	cols, col := inView(t.Cols, v.Left, v.Width-numberHeadingWidth, cellWidth(t)+cellGap)
	width := len(t.Cols.Headings)
	if v.Spare {
		rows, cols = rows.widen(spareRows, len(t.Rows.Headings)), cols.widen(spareCols, width)
	}
	return TableWindow{rows, cols, row*width + col}
}

// inView returns the part of a side that shows, and the first heading that shows whole.
func inView(side table.Side, scrolled, length, pitch int) (shown extent, first int) {
	count := len(side.Headings)
	if !ofNumbers(side) {
		// Choices are few, and their labels wrap to any size.
		return extent{0, count}, 0
	}
	// The table may have shrunk since the browser told of its view.
	length = max(length, pitch)
	scrolled = max(min(scrolled, count*pitch-length), 0)
	return extent{scrolled / pitch, min((scrolled+length)/pitch+1, count)}, min((scrolled+pitch-1)/pitch, count-1)
}

func (e extent) widen(by, count int) extent { return extent{max(e.from-by, 0), min(e.to+by, count)} }

func ofNumbers(side table.Side) bool {
	_, is := side.Headings[0].Value.Number()
	return is
}

func cellWidth(t *table.Table) int {
	if t.Quantity.Kind == table.Utilisation {
		return percentWidth
	}
	return numberWidth
}

// Draw gives the window's cells between two blanks, which make up the size of the whole table.
// Each cell's data-value counts cells row by row, and open is the attribute that handles a click on one.
func (w TableWindow) Draw(t *table.Table, numbers words.Numbers, open g.Node) g.Node {
	b := block{t, numbers, w.rows, w.cols, open, w.stop, numberHeadingWidth, cellWidth(t)}
	if !ofNumbers(t.Rows) {
		b.headingWidth = textHeadingWidth
	}
	if !ofNumbers(t.Cols) {
		b.cellWidth *= 2
	}
	// The page's policy forbids style attributes, but an image may have a size.
	blank := func(rows, cols int) g.Node {
		return h.SVG(h.Aria("hidden", "true"), h.Height(strconv.Itoa(rows*(rowHeight+cellGap))), h.Width(strconv.Itoa(cols*(b.cellWidth+cellGap))))
	}
	return g.Group{blank(w.rows.from, w.cols.from), b.node(), blank(len(t.Rows.Headings)-w.rows.to, len(t.Cols.Headings)-w.cols.to)}
}
