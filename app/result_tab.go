package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
)

func (a *App) resultTab() g.Node {
	v, key := a.view(), a.resultKey()
	r := v.Result
	parts := report.Parts(r.Working.Steps)
	working := make(g.Group, len(parts))
	for i, part := range parts {
		working[i] = a.lazyRegion("part-"+strconv.Itoa(i), key, func() g.Node { return v.Part(part) })
	}
	return g.Group{
		a.region("notes", "", "", func() g.Node { return g.Group{a.fixes(), a.siteNote(), report.Bullets("warnings", r.Warnings)} }),
		a.region("checks", "", key, func() g.Node { return v.Checks(true) }),
		a.promptRegion("drawings", key, func() g.Node { return report.Figures(drawing.Of(r, v.Numbers)) }),
		g.Iff(len(r.Working.Diagrams) > 0, func() g.Node {
			return a.lazyRegion("diagrams", key, func() g.Node { return report.Figures(drawing.Diagrams(r, v.Numbers)) })
		}),
		a.lazyRegion("values", key, func() g.Node { return g.Group{h.H2(g.Text(words.Values)), v.Values(), v.Tables()} }),
		// The marker keeps a fold that the reader has closed from opening again.
		h.Details(h.ID("working"), h.Class("working fold"), g.If(a.embed == nil, h.Data("starts-open", "")), h.Summary(g.Text(words.Working)), working),
		g.Iff(len(r.Working.Combinations) > 0, func() g.Node {
			return h.Details(h.ID("combinations"), h.Class("fold"), h.Summary(g.Text(words.Combinations)), a.lazyRegion("trials", key, v.Combinations))
		}),
		h.Details(h.ID("scope"), h.Class("fold"), h.Summary(g.Text(words.ScopeFold)), a.lazyRegion("scope-text", key, func() g.Node {
			c := r.Working.Case.Calculator
			list := func(title string, texts []string) g.Node {
				return g.If(len(texts) > 0, g.Group{h.H3(g.Text(title)), report.Bullets("", texts)})
			}
			return g.Group{list(words.Scope, c.Scope), list(words.Assumptions, r.Working.Assumptions), list(words.NotChecked, c.NotChecked), list(words.Basis, c.Basis)}
		})),
		h.P(h.ID("caution"), h.Class("soft fine"), g.Text(words.Preliminary)),
	}
}
