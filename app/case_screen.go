package app

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
)

const (
	resultTab   = "result"
	tableTab    = "table"
	productsTab = "products"
	reportTab   = "report"
)

func (a *App) caseScreen() g.Node {
	o := &a.open
	return h.Div(h.ID("bench"), h.Class("bench"),
		h.Div(h.ID("verdict"), h.Class("verdict "+string(o.result.Verdict)), h.Data("verdict", string(o.result.Verdict)), h.Role("status"),
			a.region("headline", "headline", a.resultKey(), a.headline)),
		h.Section(h.ID("inputs"), h.Class("inputs"), h.Aria("label", words.Inputs),
			g.Iff(a.embed == nil, func() g.Node { return a.region("case-head", "case-head", "", a.caseHead) }),
			a.region("case-form", "", "", a.caseForm),
		),
		h.Section(h.ID("outputs"), h.Class("outputs"), h.Aria("label", words.Values), a.tabs(), a.region("tab-"+o.tab, "tab", "", a.tabContent)),
	)
}

func (a *App) headline() g.Node {
	r := a.open.result
	if r.Verdict != sheet.Error {
		return a.view().Headline()
	}
	detail := words.OneProblem
	if len(r.Problems) > 1 {
		detail = words.Fill(words.ManyProblems, strconv.Itoa(len(r.Problems)))
	}
	return g.Group{h.Strong(h.Class("word"), g.Text(words.Verdict(r.Verdict))), h.Span(h.Class("detail"), g.Text(" "+detail))}
}

func (a *App) view() report.View { return report.View{Result: a.open.result, Numbers: a.numbers()} }

func (a *App) caseHead() g.Node {
	o := &a.open
	draft := o.ID == ""
	return g.Group{
		h.H1(g.Text(report.CalculatorTitle(o.Calculator))),
		textBox("case-name", o.Name, on("rename", ""), h.Aria("label", words.CaseName), h.Placeholder(words.CaseName)),
		g.Iff(o.bound != nil, a.examplePicker),
		toolbar(
			button(words.Share, "share", "", quiet), button(words.SaveCase, "save-case", "", quiet),
			g.If(!draft, g.Group{button(words.Duplicate, "duplicate", "", quiet), button(words.Delete, "delete", "", quiet)}),
			g.If(draft, h.Small(h.Class("soft"), g.Text(words.DraftNote))),
		),
	}
}

func (a *App) examplePicker() g.Node {
	o := &a.open
	choices, chosen := []sheet.Choice{choice(blankExample, words.BlankCase)}, blankExample
	for i, e := range o.bound.Calculator.Examples {
		choices = append(choices, choice(strconv.Itoa(i+1), e.Name))
		if o.Name == e.Name {
			chosen = strconv.Itoa(i + 1)
		}
	}
	if o.ID != "" {
		chosen = ""
	}
	return h.Select(h.ID("example"), on("example", ""), h.Aria("label", words.Examples),
		h.Option(h.Value(""), h.Disabled(), g.If(chosen == "", h.Selected()), g.Text(words.Examples)), options(choices, chosen))
}

func (a *App) caseForm() g.Node {
	o := &a.open
	if o.bound == nil {
		return nil
	}
	return a.form(form{bound: o.bound, typed: o.Typed(), problems: o.result.Problems})
}

func (a *App) tabs() g.Node {
	o := &a.open
	tab := func(id, label string) g.Node { return button(label, "tab", id, h.ID("show-"+id), pressed(o.tab == id)) }
	hasProducts := o.bound != nil && len(o.bound.Calculator.Criteria) > 0 && (a.embed == nil || len(a.catalogues()) > 0)
	return h.Div(h.Class("tabs"), h.Role("group"), h.Aria("label", words.Views),
		tab(resultTab, words.ResultTab),
		g.If(a.embed == nil && o.bound != nil, tab(tableTab, words.TableTab)),
		g.If(hasProducts, tab(productsTab, words.ProductsTab)),
		tab(reportTab, words.ReportTab),
	)
}

func (a *App) tabContent() g.Node {
	switch o := &a.open; {
	case o.tab == productsTab && o.bound != nil:
		return a.productsTab()
	case o.tab == tableTab && o.bound != nil:
		return a.tableTab()
	case o.result.Verdict == sheet.Error:
		return g.Group{a.siteNote(), a.problems()}
	case o.tab == reportTab:
		return a.reportTab()
	}
	return a.resultTab()
}

// problems lists why there is no result, each with the way to its field.
func (a *App) problems() g.Node {
	o := &a.open
	return h.Ul(h.Class("warnings problems"), g.Map(o.result.Problems, func(p sheet.Problem) g.Node {
		_, given := o.Inputs[p.Key]
		text, ofSite := g.Text(words.Problem(p)), strings.HasPrefix(p.Key, "site.")
		switch {
		case p.Label == "" && given:
			return h.Li(text, g.Text(" "), pickButton(words.RemoveInput, "", p.Key, sheet.Value{}))
		case ofSite && a.embed == nil && len(o.Site) == 0:
			return h.Li(h.A(h.Href("#/site"), text))
		case p.Label == "" || ofSite || a.hidden(p.Key):
			return h.Li(text)
		}
		id := fieldID("", p.Key)
		return h.Li(h.A(h.Href("#"+id), h.Data("jump", id), text))
	}))
}

// caseList is the project's cases beside the open one, and the calculators to start a new one with.
func (a *App) caseList() g.Node {
	p := a.project()
	results := a.resultsOf(p)
	var key strings.Builder
	key.WriteString(a.open.ID + "\n" + a.open.Calculator)
	for i, c := range p.Cases {
		key.WriteString("\n" + c.ID + string(results[i].Verdict) + c.Name)
	}
	current := func(is bool) g.Node { return g.If(is, h.Aria("current", "page")) }
	return h.Nav(h.ID("side"), h.Class("side"), h.Aria("label", words.Cases), a.region("case-list", "", key.String(), func() g.Node {
		links := make(g.Group, len(p.Cases))
		for i, c := range p.Cases {
			links[i] = h.A(h.Href("#/"+casePath(c.ID)), current(c.ID == a.open.ID), h.Span(g.Text(report.CaseName(c.Name))), report.Tag(results[i].Verdict))
		}
		return g.Group{
			h.H2(g.Text(words.NewCase)),
			g.Map(calc.Calculators(), func(c *sheet.Calculator) g.Node {
				return h.A(h.Href("#/"+c.ID), current(a.open.ID == "" && a.open.Calculator == c.ID), h.Span(g.Text(c.Title)))
			}),
			g.If(len(links) > 0, h.H2(g.Text(words.Cases))), links,
		}
	}))
}

func (a *App) reportOptions() report.Options {
	return report.Options{Title: a.project().Title, Numbers: a.numbers(), Summary: a.store.Setting(settingDepth) == "summary", InPage: true}
}

func (a *App) reportButtons() g.Node {
	depths := []sheet.Choice{choice("", words.FullWorking), choice("summary", words.OnePage)}
	return g.Group{
		picker(words.Depth, "setting", settingDepth, depths, a.store.Setting(settingDepth)),
		button(words.Print, "print", "", primary), button(words.SaveReport, "save-report", ""),
	}
}

func (a *App) reportTab() g.Node {
	o := a.reportOptions()
	return g.Group{
		toolbar(a.reportButtons(), g.If(a.embed == nil, h.A(h.Href("#/"), g.Text(words.EditTitle)))),
		a.region("preview", "preview", a.resultKey()+toJSON(o), func() g.Node { return report.Cases([]project.Case{a.open.checked}, o) }),
	}
}
