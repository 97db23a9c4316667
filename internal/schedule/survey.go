package schedule

import (
	"fmt"
	"slices"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/grid"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// findings are what one pass over a table's cells shows.
type findings struct {
	rows []row
	evidence
	// By column: whether any cell is filled, and the rows that fill it although their calculator has no such input.
	filled  []bool
	ignored []tally
	// remarks have text in carried columns only. Short rows end before an
	// input's column, and long ones have blank cells past the header.
	remarks, short, long tally
}

// tally counts rows and remembers the first.
type tally struct{ count, first int }

func (t *tally) add(row int) {
	if t.count++; t.count == 1 {
		t.first = row
	}
}

func (t tally) String() string {
	if t.count == 1 {
		return fmt.Sprintf("row %d", t.first)
	}
	return fmt.Sprintf("row %d and %d more", t.first, t.count-1)
}

func (t *table) survey(rows []row) (*findings, error) {
	f := &findings{rows: rows[:0], filled: make([]bool, len(t.headers)), ignored: make([]tally, len(t.headers))}
	carried := make([]bool, len(t.headers))
	lastInput := -1
	for i := range carried {
		if t.input(i) != nil {
			lastInput = i
		} else {
			carried[i] = i != t.nameColumn && i != t.calculatorColumn && len(t.calculators) > 0
		}
	}
	var cells []grid.Cell
	given := map[*sheet.Input]int{}
	for _, r := range rows {
		cells = r.Cells(cells)
		bindings := t.bindings[r.calculator]
		isCase := len(cells) > len(t.headers)
		clear(given)
		for i, c := range cells[:min(len(cells), len(t.headers))] {
			if c.Text == "" {
				continue
			}
			f.filled[i], isCase = true, isCase || !carried[i]
			if bindings == nil || carried[i] || i == t.nameColumn || i == t.calculatorColumn {
				continue
			}
			in := bindings[i].input
			if in == nil {
				f.ignored[i].add(r.Number)
				continue
			}
			// Two columns may share an input if each row fills only one, as after exporting several sheets.
			if other, twice := given[in]; twice {
				return nil, fmt.Errorf("row %d: %s and %s both give %s; remove or rename one", r.Number, t.column(other), t.column(i), in.Key)
			}
			given[in] = i
			if in.Kind == sheet.KindNumber {
				f.see(c, r.Number)
			}
		}
		if !isCase {
			f.remarks.add(r.Number)
			continue
		}
		if t.Delimiter != 0 && r.Width <= lastInput {
			f.short.add(r.Number)
		}
		if t.Delimiter != 0 && r.Width > t.Rows[t.at].Width && r.misfit(cells) < 0 {
			f.long.add(r.Number)
		}
		f.rows = append(f.rows, r)
	}
	return f, nil
}

// notes settles the decimal mark, and tells of all that was left unused.
func (t *table) notes(f *findings, decimal string) []wire.Note {
	var notes []wire.Note
	say := func(warning bool, text string) { notes = append(notes, wire.Note{Text: text, Warning: warning}) }
	var plain []string
	for i, header := range t.headers {
		switch {
		case t.places[i] < 0 || i == t.nameColumn || i == t.calculatorColumn || len(t.calculators) == 0:
		case f.ignored[i].count > 0:
			say(true, fmt.Sprintf("The value in %s was not used in %s, whose calculator has no such input.", t.column(i), f.ignored[i]))
		case t.input(i) != nil:
		case header == "":
			say(true, "The values in "+t.column(i)+" were not used, as it has no header.")
		default:
			if hint := t.hint(header); hint != "" {
				say(true, "The values in "+t.column(i)+" were not used; "+hint)
			} else {
				plain = append(plain, header)
			}
		}
	}
	if len(plain) > 0 {
		say(false, "These columns were carried through and not used: "+quoteAll(plain)+".")
	}
	if t.at > 0 {
		// Sorting a sheet can move its header down among the rows.
		numbers := slices.ContainsFunc(t.Rows[:t.at], func(r grid.Row) bool {
			cells := r.Cells(nil)
			return 2*len(cells) > len(t.headers) && hasNumber(cells)
		})
		say(numbers, fmt.Sprintf("The header is row %d. What stands above it was not used.", t.Rows[t.at].Number))
	}
	if f.remarks.count > 0 {
		say(false, fmt.Sprintf("Rows with no name and no input were left out: %s.", f.remarks))
	}
	if f.short.count > 0 {
		say(true, fmt.Sprintf("Rows with fewer cells than the header were read with the last ones blank: %s.", f.short))
	}
	if f.long.count > 0 {
		// A delimiter at the end of every row is a habit of some programs.
		say(f.long.count < len(f.rows), fmt.Sprintf("Some rows end in blank cells past the header; see that their cells are in line: %s.", f.long))
	}
	var note wire.Note
	t.decimal, note = f.settle(decimal)
	return append(notes, note)
}

// hint says why a column that matches no input may still have been meant for one.
func (t *table) hint(header string) string {
	for _, c := range t.calculators {
		hasColumn := func(in *sheet.Input) bool {
			return slices.ContainsFunc(t.bindings[c], func(b binding) bool { return b.input == in })
		}
		if in := vocabularies()[c].lookalike(header, hasColumn); in != nil {
			return "did you mean " + in.Key + " (" + in.Label + ")?"
		}
	}
	for _, c := range calc.Calculators() {
		if c.Input(fold(header)) != nil {
			return "it is an input of " + c.ID + ", which no row uses."
		}
	}
	for _, r := range readings(header) {
		if u, ok := parseUnit(r.unit); ok && u.powers[0] > 0 {
			return "it looks like a load, but names no input."
		}
	}
	return ""
}
