package schedule

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/grid"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// Export writes every row with its result. The calculator and the base case's
// values are written into the rows, so that the file can be checked again on its own.
// With comma set, CSV has decimal commas and semicolons.
func (s *Schedule) Export(w io.Writer, format wire.Format, comma bool) error {
	e := s.newExporter()
	rows := func(yield func([]grid.Cell) bool) {
		if !yield(textCells(e.headers...)) {
			return
		}
		for i := range s.rows {
			if !yield(e.row(&s.rows[i])) {
				return
			}
		}
	}
	widths := map[int]int{e.results + 2: 20, e.results + 3: 60, e.results + 4: 60}
	if name := s.rows[0].table; name.nameColumn >= 0 {
		widths[name.places[name.nameColumn]] = 24
	}
	return write(w, format, comma, grid.Output{Name: "Results", Rows: rows, Widths: widths})
}

// write writes the sheets, or as CSV the first of them.
func write(w io.Writer, format wire.Format, comma bool, sheets ...grid.Output) error {
	switch format {
	case wire.CSV:
		return grid.WriteCSV(w, sheets[0].Rows, comma)
	case wire.XLSX:
		return grid.WriteXLSX(w, sheets...)
	}
	return fmt.Errorf("the format %s is neither csv nor xlsx", sheet.Quote(string(format)))
}

func textCells(texts ...string) []grid.Cell {
	cells := make([]grid.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

type exporter struct {
	*reader
	headers []string
	// These are indexes into headers. sheetColumn is -1 for a single sheet.
	calculatorColumn, sheetColumn, results int
	// added are the columns for base values that a table has no column for.
	added map[*sheet.Input]int
	out   []grid.Cell
}

func (s *Schedule) newExporter() *exporter {
	e := &exporter{reader: s.newReader(), sheetColumn: -1, added: map[*sheet.Input]int{}}
	for _, c := range s.summary.Columns {
		e.headers = append(e.headers, c.Header)
	}
	column := func(header string) int {
		at := slices.IndexFunc(e.headers, func(h string) bool { return fold(h) == header })
		if at < 0 {
			at, e.headers = len(e.headers), append(e.headers, header)
		}
		return at
	}
	e.calculatorColumn = column(calculatorHeader)
	if base := calc.Find(s.base.Calculator); base != nil {
		var last *table
		for i := range s.rows {
			if r := &s.rows[i]; r.calculator == base && r.table != last {
				last = r.table
				for _, common := range e.bind(base).common {
					if last.columnOf(base, common.input) < 0 {
						e.added[common.input] = column(common.input.Key)
					}
				}
			}
		}
	}
	if len(s.summary.SheetsRead) > 1 {
		e.sheetColumn, e.headers = len(e.headers), append(e.headers, "sheet")
	}
	e.results = len(e.headers)
	e.headers = append(e.headers, resultHeaders...)
	return e
}

func (t *table) columnOf(c *sheet.Calculator, in *sheet.Input) int {
	return slices.IndexFunc(t.bindings[c], func(b binding) bool { return b.input == in && b.fault == "" })
}

func (e *exporter) row(r *row) []grid.Cell {
	t := r.table
	e.read(r)
	e.out = append(e.out[:0], make([]grid.Cell, len(e.headers))...)
	for i, place := range t.places {
		if place >= 0 {
			e.out[place] = grid.At(e.cells, i)
		}
	}
	for _, given := range e.entries {
		if given.column >= 0 {
			b := t.bindings[r.calculator][given.column]
			e.out[t.places[given.column]] = b.exported(e.cells[given.column], t.decimal, 1)
			continue
		}
		place, factor := e.added[given.input], 1.0
		if column := t.columnOf(r.calculator, given.input); column >= 0 {
			place, factor = t.places[column], t.bindings[r.calculator][column].factor
		}
		e.out[place] = binding{input: given.input, factor: 1}.exported(valueCell(given.value), 0, factor)
	}
	e.out[e.calculatorColumn] = grid.Cell{Text: r.calculatorID(e.cells)}
	if e.sheetColumn >= 0 {
		e.out[e.sheetColumn].Text = t.name
	}
	results := e.out[e.results:]
	results[0].Text, results[2].Text, results[3].Text = string(r.verdict), r.governing, r.message()
	results[4].Text = strings.ReplaceAll(r.warnings.Value(), "\n", " ")
	if r.verdict == sheet.Pass || r.verdict == sheet.Fail {
		results[1] = grid.Cell{Kind: grid.Number, Text: roundUp(r.utilisation)}
	}
	// Cells past the header stay past it, so that the row is still an error when the file is read again.
	if r.misfit(e.cells) >= 0 {
		e.out = append(e.out, e.cells[min(len(t.headers), len(e.cells)):]...)
		if len(e.out) == len(e.headers) {
			e.out = append(e.out, grid.Cell{Text: strings.TrimSpace(doubt)})
		}
	}
	return e.out
}

func valueCell(v sheet.Value) grid.Cell {
	if number, ok := v.Number(); ok && !math.IsInf(number, 0) && !math.IsNaN(number) {
		return grid.Cell{Kind: grid.Number, Text: sheet.Plain(number)}
	}
	return grid.Cell{Text: v.String()}
}

// exported writes an input's cell, divided by per, so that it has one reading wherever it is opened.
func (b binding) exported(c grid.Cell, mark byte, per float64) grid.Cell {
	if b.input.Kind != sheet.KindNumber {
		return c
	}
	v, cause := b.number(c, mark)
	if cause != "" {
		// The numbers written around it would settle what the user's file left open.
		if _, err := parseNumber(c.Text); err == nil {
			c.Text += doubt
		}
		return c
	}
	if per != 1 {
		v, b.factor = denoise(v/per), per
	}
	text := sheet.Plain(v)
	if r, err := parseNumber(text); err == nil && b.twoWays(r) {
		text += "0"
	}
	return grid.Cell{Kind: grid.Number, Text: text}
}

// roundUp writes a utilisation to four decimals, and never below its value.
func roundUp(utilisation float64) string {
	const scale = 1e4
	steps := math.Round(utilisation * scale)
	if steps/scale < utilisation {
		steps++
	}
	return strconv.FormatFloat(steps/scale, 'f', 4, 64)
}
