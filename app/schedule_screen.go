package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

func (a *App) scheduleScreen() g.Node {
	s := &a.schedule
	return h.Div(h.Class("page broad"),
		h.Div(h.ID("schedule-head"), h.Class("page-head"), h.H1(g.Text(words.Schedule), g.If(s.name != "", h.Small(g.Text(s.name))))),
		h.Div(h.ID("drop"), h.Class("drop"),
			fileButton(words.ChooseSchedule, "schedule-file", "", scheduleFiles), h.Span(g.Text(words.DropHelp)),
			h.Textarea(h.ID("paste"), h.Rows("1"), h.Aria("label", words.PasteHere), h.Placeholder(words.PasteHere), h.Data("paste", "schedule-file"))),
		a.region("schedule-options", "toolbar", "", a.scheduleFields),
		a.region("schedule-status", "", "", a.scheduleStatus),
		g.Iff(s.summary != nil, func() g.Node {
			return g.Group{a.region("schedule-tools", "", "", a.scheduleTools), a.region("schedule-rows", "", "", a.scheduleRows)}
		}),
		g.If(s.summary == nil, h.Section(h.ID("templates"), h.H2(g.Text(words.Templates)), hint(words.ScheduleHelp), templates())),
	)
}

func templates() g.Node {
	return h.Div(h.Class("tiles"), g.Map(calc.Calculators(), func(c *sheet.Calculator) g.Node {
		format := func(label string, f wire.Format) g.Node {
			return button(label, "schedule-template", string(f), h.Value(c.ID), h.Aria("label", c.Title+", "+label))
		}
		return h.Div(h.Strong(g.Text(c.Title)), toolbar(format(words.Workbook, wire.XLSX), format(words.CSV, wire.CSV)))
	}))
}

func (a *App) scheduleFields() g.Node {
	s := &a.schedule
	calculators, bases := []sheet.Choice{choice("", words.FromFile)}, []sheet.Choice{choice("", words.NoBase)}
	for _, c := range calc.Calculators() {
		calculators = append(calculators, choice(c.ID, c.Title))
	}
	for _, c := range a.project().Cases {
		bases = append(bases, choice(c.ID, report.CaseName(c.Name)))
	}
	var names []string
	if s.summary != nil {
		names = s.summary.Sheets
	} else if s.failure != nil {
		names = s.failure.Sheets
	}
	sheets := []sheet.Choice{choice("", words.AllSheets)}
	for _, name := range names {
		sheets = append(sheets, choice(name, name))
	}
	option := func(label string, name wire.Option, choices []sheet.Choice, chosen string) g.Node {
		return picker(label, "schedule-option", string(name), choices, chosen)
	}
	return g.Group{
		option(words.Calculator, wire.OptionCalculator, calculators, s.options.Calculator),
		option(words.BaseCase, baseOption, bases, s.baseID),
		option(words.DecimalMark, wire.OptionDecimal, []sheet.Choice{choice("", words.FromFile), choice(".", words.DecimalPoint), choice(",", words.DecimalComma)}, s.options.Decimal),
		option(words.CodePage, wire.OptionEncoding, append([]sheet.Choice{choice("", words.FromFile)}, wire.Encodings()...), s.options.Encoding),
		g.If(len(names) > 1, option(words.Sheet, wire.OptionSheet, sheets, s.options.Sheet)),
	}
}

func (a *App) scheduleStatus() g.Node {
	switch s := &a.schedule; {
	case s.progress != nil:
		return progress(words.Calculating, s.progress.Done, s.progress.Total, button(words.Cancel, "schedule-cancel", ""))
	case s.failure != nil:
		return banner("schedule-failure", true, s.failure.Message)
	case s.summary != nil:
		return report.ScheduleNotes(s.summary.Notes)
	}
	return nil
}

func (a *App) scheduleTools() g.Node {
	s := &a.schedule
	filter := func(v sheet.Verdict, label string, count int) g.Node {
		return button(label+" "+strconv.Itoa(count), "schedule-filter", string(v), h.ID("count-"+string(v)), h.Class("count "+string(v)), pressed(s.view.Verdict == v))
	}
	return h.Div(h.Class("page-head"),
		toolbar(
			filter("", words.AllRows, s.summary.Counts.Rows),
			g.Map(report.ScheduleCounts(s.summary.Counts), func(c report.Count) g.Node { return filter(c.Verdict, words.Verdict(c.Verdict), c.Rows) }),
			textBox("search", s.view.Search, on("schedule-search", ""), h.Aria("label", words.Search), h.Placeholder(words.Search)),
		),
		toolbar(
			button(words.SaveWorkbook, "schedule-export", string(wire.XLSX)), button(words.SaveCSV, "schedule-export", string(wire.CSV)),
			button(words.SaveReport, "schedule-report", "save"), button(words.Print, "schedule-report", "print", primary),
		),
	)
}

func (a *App) scheduleRows() g.Node {
	s := &a.schedule
	heading := func(label string, sort wire.Sort, column int) g.Node {
		direction := "ascending"
		if s.view.Descending {
			direction = "descending"
		}
		return h.Th(g.Attr("scope", "col"), g.If(s.view.Sort == sort && s.view.Column == column, h.Aria("sort", direction)),
			button(label, "schedule-sort", string(sort), h.Value(strconv.Itoa(column)), quiet))
	}
	var columns []int
	for i, c := range s.summary.Columns {
		if c.Role != wire.RoleName {
			columns = append(columns, i)
		}
	}
	rows := g.Map(s.page.Rows, func(r wire.Row) g.Node {
		return h.Tr(
			h.Td(h.Class("soft"), g.Text(report.RowPlace(r, *s.summary))),
			h.Th(g.Attr("scope", "row"), button(report.CaseName(r.Name), "schedule-row", strconv.Itoa(r.Index), h.Class("link"))),
			report.RowCells(r, a.numbers()),
			g.Map(columns, func(i int) g.Node { return h.Td(g.Text(r.Cells[i])) }),
		)
	})
	return g.Group{
		scroller(words.Schedule, h.Table(h.Class("grid rows"),
			h.THead(h.Tr(
				heading(words.Row, "", 0), heading(words.Case, wire.ByName, 0), heading(words.Governing, wire.ByGoverning, 0),
				heading(words.Utilisation, wire.ByUtilisation, 0), heading(words.VerdictHeading, wire.ByVerdict, 0),
				g.Map(columns, func(i int) g.Node { return heading(report.ColumnName(s.summary.Columns[i]), wire.ByColumn, i) }))),
			h.TBody(rows))),
		pager(s.page),
	}
}

func pager(p wire.Page) g.Node {
	last := p.Offset + len(p.Rows)
	turn := func(id, label string, offset int, possible bool) g.Node {
		if !possible {
			return button(label, "schedule-page", "", h.ID(id), h.Aria("disabled", "true"))
		}
		return button(label, "schedule-page", strconv.Itoa(offset), h.ID(id))
	}
	return toolbar(
		g.If(p.Matching > rowsOnScreen, g.Group{
			turn("earlier-rows", words.Previous, max(p.Offset-rowsOnScreen, 0), p.Offset > 0), turn("later-rows", words.Next, last, last < p.Matching),
		}),
		h.Span(h.ID("rows-shown"), h.Role("status"), g.Text(words.Fill(words.RowsShown, strconv.Itoa(min(p.Offset+1, last)), strconv.Itoa(last), strconv.Itoa(p.Matching)))),
	)
}
