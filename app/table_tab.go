package app

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
)

func (a *App) tableTab() g.Node {
	t := &a.open.table
	fields := a.region("table-fields", "table-fields", "", a.tableFields)
	if t.run.err != nil {
		return g.Group{fields, h.Div(h.ID("table-problem"), h.Role("alert"), report.Bullets("warnings", strings.Split(t.run.err.Error(), "\n")))}
	}
	if t.shown == nil {
		return fields
	}
	shown := t.shown.table
	key := strconv.Itoa(t.shown.number) + strconv.FormatBool(a.numbers().Comma)
	return g.Group{
		fields,
		h.Div(h.ID("table"), h.Aria("busy", strconv.FormatBool(t.shown != t.run)),
			h.Div(h.Class("page-head"), h.H2(g.Text(shown.Title)), a.tableButtons()),
			h.Div(h.ID("table-view"), h.Class("window"), h.Role("region"), h.Aria("label", shown.Title), h.Data("scroll", "table-view"),
				a.region("table-grid", "", key+t.gridKey(), func() g.Node { return t.window(t.shown).Draw(shown, a.numbers(), on("table-cell", "")) })),
			report.TableMarks(shown), hint(words.CellHelp),
			g.Iff(t.shown.done(), func() g.Node {
				return g.Group{
					a.lazyRegion("table-chart", key, a.tableChart),
					a.lazyRegion("table-notes", key, func() g.Node { return report.TableAssumptions(shown, a.numbers()) }),
				}
			}),
		),
	}
}

// gridKey changes as the cells in view are filled, and as others come into view.
func (t *tableState) gridKey() string {
	w := t.window(t.shown)
	return fmt.Sprint(w, min(t.shown.table.Filled(), w.End()))
}

func (a *App) tableButtons() g.Node {
	switch run := a.open.table.shown; {
	case run.done():
		return toolbar(button(words.Print, "print", ""), button(words.SaveCSV, "table-csv", ""))
	case run.cancelled:
		return progress(words.Cancelled, run.table.Filled(), run.table.Size(), button(words.Resume, "table-resume", "", h.ID("table-pause")))
	default:
		return progress(words.Calculating, run.table.Filled(), run.table.Size(), button(words.Cancel, "table-cancel", "", h.ID("table-pause")))
	}
}

// progress shows how far some work has got. With no total the bar only shows that it goes on.
func progress(label string, done, total int, control g.Node) g.Node {
	return h.Div(h.Class("toolbar progress"),
		h.Progress(h.Aria("label", label), g.If(total > 0, g.Group{h.Value(strconv.Itoa(done)), h.Max(strconv.Itoa(total))})), control,
		h.Span(g.Text(label), g.If(total > 0, g.Text(" "+words.Fill(words.OfTotal, strconv.Itoa(done), strconv.Itoa(total))))))
}

func (a *App) tableChart() g.Node {
	var open *sheet.Case
	if a.open.table.ready == "" {
		open = a.open.bound
	}
	return h.Div(h.Class("chart"), report.Figures(drawing.Chart(a.open.table.shown.table, open, a.numbers())))
}

func (a *App) tablePaper(o report.Options) g.Node {
	run := a.open.table.run
	if !run.done() {
		return nil
	}
	o.Summary = false
	return report.Table(run.table, report.CalculatorTitle(a.open.Calculator), a.tableChart(), o)
}
