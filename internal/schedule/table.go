package schedule

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/grid"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// table is one sheet's schedule: its header and what each column means.
type table struct {
	*grid.Sheet
	name string
	// named is set where there are several tables, so that messages must say which.
	named bool
	// at is the header's index in Rows, and first that of the row after it and its units.
	at, first int
	score     int
	likeliest *sheet.Calculator
	headers   []string
	// These are -1 where there is no such column.
	nameColumn, calculatorColumn int
	// calculators are those that the rows use. Each has one binding a column.
	calculators []*sheet.Calculator
	bindings    map[*sheet.Calculator][]binding
	// places are the columns' indexes in the summary, or -1 for those that are left out.
	places  []int
	decimal byte
}

func newTable(name string, cells *grid.Sheet) *table {
	t := &table{Sheet: cells, name: name}
	t.at, t.score = findHeader(cells.Rows)
	header := cells.Rows[t.at].Cells(nil)
	_, t.likeliest = rate(header)
	for _, c := range header {
		t.headers = append(t.headers, c.Text)
	}
	t.nameColumn, t.calculatorColumn = t.find(nameHeader, 0), t.find(calculatorHeader, 0)
	t.first = t.at + 1
	if t.first < len(t.Rows) {
		if units := t.Rows[t.first].Cells(nil); isUnitRow(units, t.nameColumn) {
			t.addUnits(units)
			t.first++
		}
	}
	return t
}

func (t *table) find(header string, from int) int {
	for i := from; i < len(t.headers); i++ {
		if fold(t.headers[i]) == header {
			return i
		}
	}
	return -1
}

func (t *table) addUnits(units []grid.Cell) {
	for i, header := range t.headers {
		unit := bareUnit(grid.At(units, i).Text)
		if spell(unit) == sheet.None || header == "" || i == t.nameColumn || i == t.calculatorColumn {
			continue
		}
		if !strings.HasSuffix(header, "("+unit+")") && !strings.HasSuffix(header, "["+unit+"]") {
			t.headers[i] = header + " (" + unit + ")"
		}
	}
}

// column names a column in a message.
func (t *table) column(i int) string {
	if i >= len(t.headers) || t.headers[i] == "" {
		return "column " + grid.Letter(i)
	}
	return "column " + grid.Letter(i) + " " + sheet.Quote(t.headers[i])
}

func (t *table) locate(err error) error {
	if t.named {
		return fmt.Errorf("sheet %s: %w", sheet.Quote(t.name), err)
	}
	return err
}

// add takes a table's rows into the schedule.
func (s *Schedule) add(t *table) error {
	for _, first := range []int{t.nameColumn, t.calculatorColumn} {
		if first < 0 {
			continue
		}
		if second := t.find(fold(t.headers[first]), first+1); second >= 0 {
			return fmt.Errorf("%s and %s have the same header; remove or rename one", t.column(first), t.column(second))
		}
	}
	if err := t.Unmerge(t.first, len(t.headers)); err != nil {
		return err
	}
	rows, err := t.cases(calc.Find(s.options.Calculator))
	if err != nil {
		return err
	}
	if err := t.bind(); err != nil {
		return err
	}
	found, err := t.survey(rows)
	if err != nil {
		return err
	}
	if s.placeColumns(t, found); len(s.summary.Columns) > grid.MaxColumns {
		return grid.ErrColumns
	}
	for _, n := range t.notes(found, s.options.Decimal) {
		if t.named && n.Text != "" {
			n.Text = "Sheet " + sheet.Quote(t.name) + ": " + n.Text
		}
		s.note(n)
	}
	for _, c := range t.calculators {
		if !slices.Contains(s.summary.Calculators, c.ID) {
			s.summary.Calculators = append(s.summary.Calculators, c.ID)
		}
	}
	if t.name != "" && len(found.rows) > 0 {
		s.summary.SheetsRead = append(s.summary.SheetsRead, t.name)
	}
	s.rows = append(s.rows, found.rows...)
	t.Rows = slices.Clone(t.Rows[:t.first])
	return nil
}

// cases lists the rows under the header, each with its calculator.
func (t *table) cases(fallback *sheet.Calculator) ([]row, error) {
	rows := make([]row, 0, len(t.Rows)-t.first)
	var cells []grid.Cell
	for _, r := range t.Rows[t.first:] {
		if r.Text() == t.Rows[t.at].Text() || r.Text() == t.Rows[t.first-1].Text() {
			continue // repeated for a new page
		}
		cells = r.Cells(cells)
		if !hasNumber(cells) && t.isSecondHeader(cells) {
			return nil, fmt.Errorf("row %d is a second header, unlike that in row %d; put each table on a sheet or in a file of its own",
				r.Number, t.Rows[t.at].Number)
		}
		c := fallback
		if text := grid.At(cells, t.calculatorColumn).Text; text != "" {
			c = findCalculator(text)
		}
		if c != nil && !slices.Contains(t.calculators, c) {
			t.calculators = append(t.calculators, c)
		}
		rows = append(rows, row{Row: r, table: t, calculator: c})
	}
	return rows, nil
}

func (t *table) isSecondHeader(cells []grid.Cell) bool {
	return findCalculator(grid.At(cells, t.calculatorColumn).Text) == nil && isHeader(cells, score(cells))
}

// bind matches the headers with the inputs of each calculator in use.
func (t *table) bind() error {
	t.bindings = map[*sheet.Calculator][]binding{}
	for _, c := range t.calculators {
		t.bindings[c] = make([]binding, len(t.headers))
	}
	bound := false
	for i, header := range t.headers {
		if i == t.nameColumn || i == t.calculatorColumn {
			continue
		}
		ways := readings(header)
		// One calculator's key is not another's in a different unit: self_weight_kpa is not self_weight_kn_m.
		key := fold(header)
		isKey := slices.ContainsFunc(t.calculators, func(c *sheet.Calculator) bool { return c.Input(key) != nil })
		fault, fits := "", false
		for _, c := range t.calculators {
			if isKey && c.Input(key) == nil {
				continue
			}
			b := vocabularies()[c].match(ways)
			t.bindings[c][i] = b
			fits = fits || (b.input != nil && b.fault == "")
			if b.fault != "" {
				fault = b.fault
			}
		}
		if fault != "" && !fits {
			return fmt.Errorf("row %d, %s: the header %s", t.Rows[t.at].Number, t.column(i), fault)
		}
		bound = bound || fits
	}
	if !bound && len(t.calculators) > 0 {
		return &wire.Failure{
			Message: "no column is an input of " + t.calculators[0].ID + "; the headers look like " + t.likeliest.ID,
			Option:  wire.OptionCalculator,
		}
	}
	return nil
}

// input returns an input that the column gives, or nil if no calculator uses it.
func (t *table) input(column int) *sheet.Input {
	for _, c := range t.calculators {
		if in := t.bindings[c][column].input; in != nil {
			return in
		}
	}
	return nil
}

// placeColumns joins the table's columns to those of the sheets before it, by their headers.
func (s *Schedule) placeColumns(t *table, found *findings) {
	results, count := resultColumns(t.headers)
	t.places = make([]int, len(t.headers))
	taken := map[int]bool{}
	for i, header := range t.headers {
		column := wire.Column{Header: header, Role: wire.RoleCarried}
		switch in := t.input(i); {
		case i == t.nameColumn:
			column.Role = wire.RoleName
		case i == t.calculatorColumn:
			column.Role = wire.RoleCalculator
		case in != nil:
			column.Role, column.Key = wire.RoleInput, in.Key
		case (i >= results && i < results+count) || (header == "" && !found.filled[i]):
			t.places[i] = -1
			continue
		}
		place := len(s.summary.Columns)
		for j, other := range s.summary.Columns {
			if !taken[j] && other.Role == column.Role && strings.EqualFold(other.Header, header) {
				place = j
				break
			}
		}
		if place == len(s.summary.Columns) {
			s.summary.Columns = append(s.summary.Columns, column)
		}
		t.places[i], taken[place] = place, true
	}
}
