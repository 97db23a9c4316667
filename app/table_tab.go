package app

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/table"
)

func cutLimit(show string) (key string, isLimit bool) { return strings.CutPrefix(show, limitPrefix) }

func (a *App) tableTab() g.Node {
	t := &a.open.table
	key := a.resultKey() + strconv.Itoa(t.runs)
	return g.Group{
		a.region("table-fields", "table-fields", key, a.tableFields),
		a.region("table-progress", "", "", a.tableProgress),
		g.Iff(t.run.done(), func() g.Node {
			return g.Group{
				a.region("table-grid", "", key, func() g.Node {
					return g.Group{
						h.Div(h.Class("page-head"), h.H2(g.Text(t.run.table.Title)),
							toolbar(button(words.Print, "print", ""), button(words.SaveCSV, "table-csv", ""))),
						scroller(t.run.table.Title, report.TableGrid(t.run.table, a.numbers(), on("table-cell", ""))),
						report.TableLegend(t.run.table), hint(words.CellHelp),
					}
				}),
				a.lazyRegion("table-chart", key, a.tableChart),
				a.lazyRegion("table-notes", key, func() g.Node { return report.TableAssumptions(t.run.table, a.numbers()) }),
			}
		}),
	}
}

func (a *App) tableFields() g.Node {
	t, k := &a.open.table, a.open.bound
	ready := []sheet.Choice{choice("", words.OwnTable)}
	for _, r := range table.ReadyMade() {
		if r.Calculator == k.Calculator.ID {
			ready = append(ready, choice(r.Name, r.Title))
		}
	}
	var shows, inputs []sheet.Choice
	for _, q := range table.Quantities(k.Calculator) {
		shows = append(shows, choice(q.ID, words.Quantity(q.Title, q.Unit)))
	}
	for _, in := range k.Calculator.Inputs() {
		if !k.Uses(in) {
			continue
		}
		inputs = append(inputs, choice(in.Key, words.Quantity(in.Label, in.Unit)))
		if in.Kind == sheet.KindNumber && len(k.Calculator.Criteria) > 0 {
			shows = append(shows, choice(limitPrefix+in.Key, words.Fill(words.LimitOf, in.Label)))
		}
	}
	own := t.ready == ""
	return g.Group{
		toolbar(g.If(len(ready) > 1, picker(words.TableTab, "table-ready", "", ready, t.ready)), g.If(own, picker(words.Show, "table-set", "show", shows, t.show))),
		g.If(own, g.Group{a.axisFields(0, words.Rows, inputs), a.axisFields(1, words.Columns, append([]sheet.Choice{choice("", words.OneColumn)}, inputs...))}),
	}
}

func (a *App) axisFields(side int, label string, inputs []sheet.Choice) g.Node {
	f, arg := a.open.table.axes[side], strconv.Itoa(side)
	fields := g.Group{picker(label, "table-set", arg, inputs, f.key)}
	if in := a.open.bound.Calculator.Input(f.key); in != nil && in.Kind == sheet.KindNumber {
		for i, typed := range f.numbers {
			arg := arg + strconv.Itoa(i)
			id := "table-set-" + arg
			fields = append(fields, labelled(id, words.RangeLabels[i],
				textBox(id, a.shownValue(typed), h.Class("short"), on("table-set", arg), h.Aria("label", label+", "+words.RangeLabels[i]))))
		}
	}
	return toolbar(fields)
}

func (a *App) tableProgress() g.Node {
	run := a.open.table.run
	switch {
	case run.err != nil:
		return h.Div(h.Role("alert"), report.Bullets("warnings", strings.Split(run.err.Error(), "\n")))
	case run.done():
		return nil
	case run.cancelled:
		return progress(words.Cancelled, run.table.Filled(), run.table.Size(), button(words.Resume, "table-resume", "", h.ID("table-pause")))
	}
	return progress(words.Calculating, run.table.Filled(), run.table.Size(), button(words.Cancel, "table-cancel", "", h.ID("table-pause")))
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
	return h.Div(h.Class("chart"), report.Figures(drawing.Chart(a.open.table.run.table, open, a.numbers())))
}

func (a *App) tablePaper(o report.Options) g.Node {
	run := a.open.table.run
	if !run.done() {
		return nil
	}
	o.Summary = false
	return report.Table(run.table, report.CalculatorTitle(a.open.Calculator), a.tableChart(), o)
}
