package report

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// Schedule is what the report on a schedule is made from.
type Schedule struct {
	Summary wire.Summary
	Rows    []wire.Row
	// Worst is nil if no row has a result.
	Worst *wire.Opened
	// Base gave the values that the rows leave blank, if it is not nil.
	Base *calc.Case
}

// File is the report as a document.
func (s Schedule) File(o Options) g.Node {
	o.InPage = false
	return Document(RunningTitle(o.Title, words.Schedule), s.Sheets(o))
}

// Sheets is the table of all rows, then the full working of the worst.
func (s Schedule) Sheets(o Options) g.Node {
	o.Summary = false
	rows := g.Map(s.Rows, func(r wire.Row) g.Node {
		// The cells run on as text, so that no number of columns can be too wide for the page.
		var cells []string
		for i, c := range s.Summary.Columns {
			if c.Role != wire.RoleName && r.Cells[i] != "" {
				cells = append(cells, ColumnName(c)+" "+r.Cells[i])
			}
		}
		return h.Tr(h.Td(g.Text(RowPlace(r, s.Summary))),
			h.Td(h.B(g.Text(CaseName(r.Name))), h.Div(h.Class("soft fine"), g.Text(strings.Join(cells, "; ")))), RowCells(r, o.Numbers))
	})
	list := Sheet(words.Schedule, s.Summary.Name, o,
		h.P(h.Class("counts"), g.Map(ScheduleCounts(s.Summary.Counts), func(c Count) g.Node { return c.Node() })),
		ScheduleNotes(s.Summary.Notes), s.commonValues(),
		Grid("schedule", []string{words.Row, words.Case, words.Governing, "#" + words.Utilisation, words.VerdictHeading}, rows),
	)
	if s.Worst == nil {
		return list
	}
	worst := s.Worst.Case
	worst.Name = words.Fill(words.WorstRow, RowPlace(s.Worst.Row, s.Summary), CaseName(worst.Name))
	return g.Group{list, Cases([]project.Case{{Case: worst}}, o)}
}

func (s Schedule) commonValues() g.Node {
	if s.Base == nil || len(s.Base.Inputs) == 0 || calc.Find(s.Base.Calculator) == nil {
		return nil
	}
	var values []string
	for _, in := range calc.Find(s.Base.Calculator).Inputs() {
		if v := s.Base.Inputs[in.Key]; !v.Blank() {
			values = append(values, in.Label+" "+sheet.WithUnit(v.String(), in.Unit))
		}
	}
	return h.P(h.Class("fine"), g.Text(words.Fill(words.CommonValues, CaseName(s.Base.Name), strings.Join(values, "; "))))
}

// Count is the number of rows, or cases, with a verdict.
type Count struct {
	Verdict sheet.Verdict
	Rows    int
}

// Node is the verdict and its number.
func (c Count) Node() g.Node { return h.Span(Tag(c.Verdict), g.Text(" "+strconv.Itoa(c.Rows))) }

// ScheduleCounts lists pass, fail and error, and info if there is any.
func ScheduleCounts(c wire.Counts) []Count {
	counts := []Count{{sheet.Pass, c.Pass}, {sheet.Fail, c.Fail}, {sheet.Error, c.Error}}
	if c.Info > 0 {
		counts = append(counts, Count{sheet.Info, c.Info})
	}
	return counts
}

// ScheduleNotes tells how the file was read, with what may mean wrong results first.
func ScheduleNotes(notes []wire.Note) g.Node {
	var warnings, others []string
	for _, n := range notes {
		if n.Warning {
			warnings = append(warnings, n.Text)
		} else {
			others = append(others, n.Text)
		}
	}
	return g.Group{Bullets("warnings", warnings), Bullets("soft", others)}
}

// RowPlace is a row's number, after its sheet's name if several were read.
func RowPlace(r wire.Row, s wire.Summary) string {
	if len(s.SheetsRead) > 1 {
		return r.Sheet + " " + strconv.Itoa(r.Number)
	}
	return strconv.Itoa(r.Number)
}

// ColumnName is a column's header, or a stand-in for none.
func ColumnName(c wire.Column) string {
	if strings.TrimSpace(c.Header) == "" {
		return words.NoHeader
	}
	return c.Header
}

// RowCells is [OutcomeCells] for a row, with its error or its warnings.
func RowCells(r wire.Row, numbers words.Numbers) g.Node {
	why := r.GoverningTitle + r.Error
	if len(r.Warnings) > 0 {
		why = strings.TrimPrefix(why+". "+strings.Join(r.Warnings, " "), ". ")
	}
	return OutcomeCells(r.Verdict, r.Utilisation, why, r.Estimate, numbers)
}
