package drawing

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/table"
)

// More lines or points than these could not be told apart.
const (
	mostLines  = 7
	mostPoints = 200
	// chartCeiling is the most per cent shown, so that a hopeless case does not flatten the rest.
	chartCeiling = 200
	// longestLabel is the most letters of a line's name. The plot narrows to make room for them.
	longestLabel = 22
)

// chartLine is one column of a table. A cell without a value breaks it into runs.
type chartLine struct {
	label string
	runs  [][]point
}

// Chart draws a filled table's columns against its rows, and marks the open
// case if there is one. It is empty where the rows are not numbers.
func Chart(t *table.Table, open *sheet.Case, numbers words.Numbers) []Figure {
	scale, unit := 1.0, t.Quantity.Unit
	if t.Quantity.Kind == table.Utilisation {
		scale, unit = 100, "%"
	}
	lines := chartLines(t, scale, numbers)
	if len(lines) == 0 || len(t.Rows.Headings) < 2 {
		return nil
	}
	here, marked := chartMark(t, open, scale)
	low, high := point{math.Inf(1), 0}, point{math.Inf(-1), 0}
	reach := func(p point) {
		low, high = point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	for _, line := range lines {
		for _, p := range slices.Concat(line.runs...) {
			reach(p)
		}
	}
	if marked {
		reach(here)
	}
	if t.Quantity.Kind == table.Utilisation {
		high.y = max(min(high.y, chartCeiling), 100, here.y)
		lines = below(lines, high.y)
	}
	room := margins{28, 62, 34, 40}
	for _, line := range lines {
		room.right = max(room.right, float64(12+5*utf8.RuneCountInString(line.label)))
	}
	c := newPlot(low, high, room, panelHeight)
	c.axes(low, high, numbers)
	c.text("size start", c.at(2, 7), words.Quantity(t.Quantity.Title, unit))
	c.text("size", c.at(170, panelHeight-6), words.Quantity(t.Rows.Label, t.Rows.Unit))
	if t.Quantity.Kind == table.Utilisation {
		c.line("dashed", point{low.x, 100}, point{high.x, 100})
	}
	c.chartLines(lines, high.x)
	if marked {
		c.dot("solid", here, 3.5)
		c.text("value end", c.shift(here, point{-5, 9}), words.ThisCase)
	}
	caption := t.Title
	if t.Cols.Label != "" {
		caption = words.Fill(words.LineForEach, words.Quantity(t.Cols.Label, t.Cols.Unit))
	}
	return []Figure{c.figure(caption)}
}

// spaced returns at most a number of indices below n, evenly spread, with the first and the last.
func spaced(n, most int) []int {
	indices := make([]int, min(n, most))
	for i := 1; i < len(indices); i++ {
		indices[i] = i * (n - 1) / (len(indices) - 1)
	}
	return indices
}

func chartLines(t *table.Table, scale float64, numbers words.Numbers) []chartLine {
	var lines []chartLine
	for _, col := range spaced(len(t.Cols.Headings), mostLines) {
		line, broken := chartLine{label: numbers.Heading(t.Cols.Headings[col].Label)}, true
		if runes := []rune(line.label); len(runes) > longestLabel {
			line.label = string(runes[:longestLabel-1]) + "…"
		}
		for _, row := range spaced(len(t.Rows.Headings), mostPoints) {
			x, isNumber := t.Rows.Headings[row].Value.Number()
			cell := t.Cell(row, col)
			if !isNumber || !cell.HasValue {
				broken = true
				continue
			}
			if broken {
				line.runs, broken = append(line.runs, nil), false
			}
			run := &line.runs[len(line.runs)-1]
			*run = append(*run, point{x, cell.Value * scale})
		}
		if line.runs != nil {
			lines = append(lines, line)
		}
	}
	return lines
}

// below cuts the lines off where they rise above the top, and drops those that lie wholly above it.
func below(lines []chartLine, top float64) []chartLine {
	var kept []chartLine
	for _, line := range lines {
		var runs [][]point
		for _, run := range line.runs {
			for i, to := range run {
				from := run[max(i-1, 0)]
				crossing := from.towards(to, (top-from.y)/(to.y-from.y))
				switch {
				case from.y > top && to.y > top:
					continue
				case from.y > top:
					from = crossing
				case to.y > top:
					to = crossing
				}
				runs = append(runs, []point{from, to})
			}
		}
		if runs != nil {
			kept = append(kept, chartLine{line.label, runs})
		}
	}
	return kept
}

// chartMark places the open case. Among limits it stands at its own value of the input solved for.
func chartMark(t *table.Table, open *sheet.Case, scale float64) (point, bool) {
	if open == nil {
		return point{}, false
	}
	x, hasX := open.Number(open.Calculator.Input(t.Rows.Key))
	outcome := open.Evaluate()
	y, hasY := outcome.Lookup(t.Quantity.ID)
	if t.Quantity.Kind == table.Limit {
		y, hasY = open.Number(open.Calculator.Input(t.Quantity.ID))
	} else if t.Quantity.ID == table.Overall {
		y, hasY = outcome.Utilisation, outcome.Governing != ""
	}
	return point{x, y * scale}, hasX && hasY
}

func (c *canvas) axes(low, high point, numbers words.Numbers) {
	ticks := func(from, to float64, draw func(v float64, label string)) {
		step := sheet.RoundStep(max((to-from)/6, 1e-9*math.Abs(to), 1e-9))
		for i := math.Ceil(from/step - 1e-9); i*step <= to+step*1e-9; i++ {
			draw(i*step, numbers.Rounded(i*step, 8, sheet.None))
		}
	}
	ticks(low.x, high.x, func(x float64, label string) {
		c.line("grid", point{x, low.y}, point{x, high.y})
		c.text("size", c.shift(point{x, low.y}, point{0, -10}), label)
	})
	ticks(low.y, high.y, func(y float64, label string) {
		c.line("grid", point{low.x, y}, point{high.x, y})
		c.text("size end", c.shift(point{low.x, y}, point{-4, 0}), label)
	})
}

// chartLines draws the lines. Labels at the right move apart where they would overlap; a line that stops short is labelled where it ends.
func (c *canvas) chartLines(lines []chartLine, right float64) {
	const lineHeight = 10
	end := func(l chartLine) point {
		return slices.MaxFunc(slices.Concat(l.runs...), func(a, b point) int { return cmp.Compare(a.x, b.x) })
	}
	sort.SliceStable(lines, func(i, j int) bool { return end(lines[i]).y < end(lines[j]).y })
	free, taken := math.Inf(-1), math.Inf(-1)
	for _, line := range lines {
		for _, run := range line.runs {
			c.line("series", append(run, run[len(run)-1])...)
		}
		if end(line).x < right {
			if x := c.pixel(end(line)).x; math.Abs(x-taken) > 2*lineHeight {
				taken = x
				c.text("size", c.shift(end(line), point{0, 6}), line.label)
			}
			continue
		}
		at := c.shift(point{right, max(end(line).y, free)}, point{9, 0})
		if free = c.shift(at, point{0, lineHeight}).y; line.label != "" {
			c.line("thin", end(line), c.shift(at, point{-2, 0}))
			c.text("size start", at, line.label)
		}
	}
}
