package schedule

import (
	"slices"
	"strconv"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/grid"
)

// reader turns rows into cases. It reuses one bound case for each calculator,
// so that the base case and the site are read once. Each goroutine has its own.
type reader struct {
	*Schedule
	bound map[*sheet.Calculator]*bound
	// These are of the row last read.
	cells   []grid.Cell
	entries []entry
}

type bound struct {
	*sheet.Case
	// common are the base case's values, and changed the inputs that the last row set.
	common  []entry
	changed []*sheet.Input
}

// entry is an input's value in one row. Its column is -1 if it is the base case's.
type entry struct {
	input  *sheet.Input
	value  sheet.Value
	column int
	// cause says why the cell could not be read.
	cause string
}

func (s *Schedule) newReader() *reader {
	return &reader{Schedule: s, bound: map[*sheet.Calculator]*bound{}}
}

func (rd *reader) bind(c *sheet.Calculator) *bound {
	if b := rd.bound[c]; b != nil {
		return b
	}
	b := &bound{}
	var inputs sheet.Inputs
	if c.ID == rd.base.Calculator {
		inputs = rd.base.Inputs
	}
	b.Case = c.Bind(inputs, rd.base.Site)
	for _, in := range c.Inputs() {
		if value := inputs[in.Key]; !value.Blank() {
			b.common = append(b.common, entry{input: in, value: value, column: -1})
		}
	}
	rd.bound[c] = b
	return b
}

// read fills rd.cells and rd.entries. It returns nil for a row without a calculator.
func (rd *reader) read(r *row) *sheet.Case {
	rd.cells, rd.entries = r.Cells(rd.cells), rd.entries[:0]
	if r.calculator == nil {
		return nil
	}
	k := rd.bind(r.calculator)
	for _, in := range k.changed {
		k.Set(in, sheet.Value{})
	}
	k.changed = k.changed[:0]
	for i, b := range r.table.bindings[r.calculator] {
		if c := grid.At(rd.cells, i); b.input != nil && c.Text != "" {
			value, cause := b.value(c, r.table.decimal)
			k.Set(b.input, value)
			rd.entries, k.changed = append(rd.entries, entry{b.input, value, i, cause}), append(k.changed, b.input)
		}
	}
	own := len(rd.entries)
	for _, e := range k.common {
		if !slices.Contains(k.changed, e.input) {
			k.Set(e.input, e.value)
			rd.entries = append(rd.entries, e)
		}
	}
	// A wall beam has no use for the base case's snow, and needs no warning of that.
	kept := slices.DeleteFunc(rd.entries[own:], func(e entry) bool {
		unused := !k.Uses(e.input)
		if unused {
			k.Set(e.input, sheet.Value{})
		}
		return unused
	})
	rd.entries = rd.entries[:own+len(kept)]
	return k.Case
}

func (r *row) name(cells []grid.Cell) string {
	if name := grid.At(cells, r.table.nameColumn).Text; name != "" {
		return name
	}
	if r.table.named {
		return r.table.name + " row " + strconv.Itoa(r.Number)
	}
	return "Row " + strconv.Itoa(r.Number)
}

// calculatorID is what was typed, if that is no calculator.
func (r *row) calculatorID(cells []grid.Cell) string {
	if r.calculator != nil {
		return r.calculator.ID
	}
	return grid.At(cells, r.table.calculatorColumn).Text
}

// place leads the messages about a row.
func (r *row) place() string {
	if r.table.named {
		return "sheet " + sheet.Quote(r.table.name) + ", row " + strconv.Itoa(r.Number)
	}
	return "row " + strconv.Itoa(r.Number)
}

// Case returns a row as a case, with the base case's values and site. A bad cell is there as it was typed.
func (s *Schedule) Case(index int) calc.Case {
	r, rd := &s.rows[index], s.newReader()
	rd.read(r)
	c := calc.Case{Format: calc.Format, Calculator: r.calculatorID(rd.cells), Name: r.name(rd.cells), Inputs: sheet.Inputs{}, Site: s.base.Site}
	for _, e := range rd.entries {
		c.Inputs[e.input.Key] = e.value
	}
	return c
}
