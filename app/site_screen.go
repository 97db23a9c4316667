package app

import (
	"maps"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
)

// usesSite reports whether a case takes its loads from the site.
func usesSite(k *sheet.Case) bool {
	if k == nil {
		return false
	}
	from := k.Calculator.Input("loads_from")
	return from != nil && k.Choice(from) == "site"
}

func (a *App) siteScreen() g.Node {
	p := a.project()
	return h.Div(h.Class("page site"),
		h.Div(h.ID("site-head"), h.Class("page-head"), h.H1(g.Text(words.Site)), hint(words.SiteHelp)),
		a.region("linked", "", "", func() g.Node { return a.linkedCases(p) }),
		g.Map(calc.SiteCalculators(), func(c *sheet.Calculator) g.Node { return a.sitePart(c, p.Site[c.ID]) }),
	)
}

func (a *App) linkedCases(p project.Project) g.Node {
	var rows g.Group
	for i, r := range a.resultsOf(p) {
		c := p.Cases[i]
		if bound, _ := c.Bind(); len(c.Site) == 0 && usesSite(bound) {
			rows = append(rows, h.Tr(h.Td(h.A(h.Href("#/"+casePath(c.ID)), g.Text(report.CaseName(c.Name)))), report.ResultCells(r, a.numbers())))
		}
	}
	if rows == nil {
		return hint(words.NoLinkedCases)
	}
	return report.Grid("linked", []string{words.LinkedCase, words.Governing, "#" + words.Utilisation, words.VerdictHeading}, rows)
}

func (a *App) sitePart(c *sheet.Calculator, typed sheet.Inputs) g.Node {
	bound := c.Bind(c.Used(typed), nil)
	r := bound.Explain()
	f := form{scope: c.ID, bound: bound, typed: typed, problems: r.Problems}
	if len(typed) == 0 {
		f.problems = nil // a form that nobody has touched is not wrong yet
	}
	return h.Section(h.ID("site-"+c.ID), h.Div(h.Class("page-head"), h.H2(g.Text(c.Title)),
		g.If(len(typed) > 0, button(words.ClearSite, "site-clear", c.ID, quiet))), h.Div(h.Class("site-part"),
		a.region("form-"+c.ID, "", "", func() g.Node { return a.form(f) }),
		a.region("loads-"+c.ID, "loads", toJSON(typed)+a.resultKey(), func() g.Node {
			switch {
			case len(typed) == 0:
				return g.Group{hint(words.SiteBlank), button(words.SiteExample, "site-example", c.ID)}
			case r.Verdict == sheet.Error:
				return report.Problems(r.Problems)
			}
			v := report.View{Result: r, Numbers: a.numbers()}
			return g.Group{v.Values(), report.Bullets("warnings", r.Warnings), report.Figures(drawing.Of(r, v.Numbers)), v.Tables()}
		}),
	))
}

func (a *App) setSiteInput(id, key string, value sheet.Value, tag string) {
	a.setSitePart(id, changed(a.project().Site[id], sheet.Inputs{key: value}), tag)
}

func (a *App) startSite(e Event) {
	if c := calc.Find(e.Arg); c != nil {
		a.setSitePart(c.ID, c.Examples[0].Inputs, "")
		a.focus = fieldID(c.ID, c.Inputs()[0].Key)
	}
}

func (a *App) setSitePart(id string, inputs sheet.Inputs, tag string) {
	p := a.project()
	site := sheet.Site{}
	maps.Copy(site, p.Site)
	if site[id] = inputs; len(inputs) == 0 {
		delete(site, id)
	}
	p.Site = site
	a.save(p, tag)
}

// siteNote says which site a linked case follows. One that came from a link or a file keeps its own.
func (a *App) siteNote() g.Node {
	switch o := &a.open; {
	case a.embed != nil:
		return nil
	case len(o.Site) > 0 && (o.bound == nil || usesSite(o.bound)): // a site that cannot be read leaves no case to bind
		return banner("own-site", false, words.OwnSite, button(words.UseProjectSite, "site-drop", ""),
			g.If(o.bound != nil, button(words.AdoptSite, "site-adopt", "")))
	case !usesSite(o.bound):
		return nil
	}
	return h.P(h.Class("soft"), g.Text(words.FromSite+" "), h.A(h.Href("#/site"), g.Text(words.EditSite)))
}

func (a *App) dropOwnSite(Event) {
	c := a.open.Case
	c.Site = nil
	a.saveCase(c, c.ID+"#site")
}

func (a *App) adoptOwnSite(e Event) {
	p := a.project()
	p.Site = a.open.Site
	a.save(p, a.open.ID+"#site")
	a.dropOwnSite(e)
}
