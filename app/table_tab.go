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
	return g.Group{fields, a.tableGrid(), g.Iff(t.charted != nil, a.belowTable)}
}

// part is the id of a part of the tab, and whether the run that it shows is out of date.
func (t *tableState) part(id string, of *tableRun) g.Node {
	return g.Group{h.ID(id), h.Aria("busy", strconv.FormatBool(of != t.run))}
}

func (a *App) runKey(run *tableRun) string {
	return strconv.Itoa(run.number) + strconv.FormatBool(a.numbers().Comma)
}

func (a *App) tableGrid() g.Node {
	t := &a.open.table
	shown, window := t.shown.table, t.window(t.shown)
	t.drawnGaps = len(window.Gaps(shown))
	return h.Div(t.part("table", t.shown),
		h.Div(h.Class("page-head"), h.H2(g.Text(shown.Title)), tableButtons(t.shown)),
		h.Div(h.ID("table-view"), h.Class("window"), h.Role("region"), h.Aria("label", shown.Title), h.Data("scroll", "table-view"),
			a.region("table-grid", "", a.runKey(t.shown)+fmt.Sprint(window, t.drawnGaps), func() g.Node {
				return window.Draw(shown, a.numbers(), on("table-cell", ""))
			})),
		report.TableMarks(shown), hint(words.CellHelp),
	)
}

func (a *App) belowTable() g.Node {
	t := &a.open.table
	key := a.runKey(t.charted)
	return h.Div(t.part("table-below", t.charted),
		a.lazyRegion("table-chart", key, a.tableChart),
		a.lazyRegion("table-notes", key, func() g.Node { return report.TableAssumptions(t.charted.table, a.numbers()) }),
	)
}

func tableButtons(run *tableRun) g.Node {
	switch {
	case run.cancelled && !run.done():
		return progress(words.Cancelled, run.table.Known(), run.table.Size(), button(words.Resume, "table-resume", "", h.ID("table-pause")))
	case run.long() && !run.done():
		return progress(words.Calculating, run.table.Known(), run.table.Size(), button(words.Cancel, "table-cancel", "", h.ID("table-pause")))
	}
	waits := g.If(!run.done(), h.Aria("disabled", "true"))
	return toolbar(button(words.Print, "print", "", waits), button(words.SaveCSV, "table-csv", "", waits))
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
	return h.Div(h.Class("chart"), report.Figures(drawing.Chart(a.open.table.charted.table, open, a.numbers())))
}

func (a *App) tablePaper(o report.Options) g.Node {
	run := a.open.table.run
	if !run.done() {
		return nil
	}
	o.Summary = false
	return report.Table(run.table, report.CalculatorTitle(a.open.Calculator), a.tableChart(), o)
}
