package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
)

func (a *App) projectScreen() g.Node {
	p := a.project()
	return h.Div(h.Class("page"),
		h.Div(h.ID("project-head"), h.Class("page-head"), h.H1(g.Text(projectName(p))), a.projectTools(p)),
		g.Iff(len(p.Cases) > 0, func() g.Node {
			return h.Section(h.ID("cases"), h.H2(g.Text(words.Cases)), a.overview(p), toolbar(a.reportButtons()))
		}),
		h.Section(h.ID("new"), h.H2(g.Text(words.NewCase)), g.If(len(p.Cases) == 0, hint(words.Welcome)),
			h.Div(h.Class("tiles"), g.Map(calc.Calculators(), func(c *sheet.Calculator) g.Node {
				return h.A(h.Href("#/"+c.ID), h.Strong(g.Text(c.Title)), h.Span(g.Text(c.Summary)))
			}))),
		h.Section(h.ID("title"), h.H2(g.Text(words.TitleBlock)), titleFields(p.Title)),
	)
}

func (a *App) projectTools(p project.Project) g.Node {
	projects := make([]sheet.Choice, len(a.store.Projects))
	for i, other := range a.store.Projects {
		projects[i] = choice(other.ID, words.Fill(words.ProjectEntry, report.RunningTitle(project.Title{Project: projectName(other), Job: other.Title.Job}, ""), strconv.Itoa(len(other.Cases))))
	}
	return toolbar(
		g.If(len(projects) > 1, h.Select(h.ID("projects"), on("open-project", ""), h.Aria("label", words.Projects), options(projects, p.ID))),
		fileButton(words.OpenFile, "open-file", "", ".json,"+scheduleFiles),
		g.If(len(projects) > 0, g.Group{
			button(words.SaveProject, "save-project", ""), button(words.NewProject, "new-project", ""), button(words.DeleteProject, "delete-project", "", quiet),
		}),
	)
}

func (a *App) overview(p project.Project) g.Node {
	results := a.resultsOf(p)
	counts := map[sheet.Verdict]int{}
	rows := make(g.Group, len(p.Cases))
	for i, c := range p.Cases {
		counts[results[i].Verdict]++
		name := report.CaseName(c.Name)
		tool := func(sign, label, action string, possible bool) g.Node {
			return button(sign, action, c.ID, h.ID(action+"-"+c.ID), quiet, h.Aria("label", label+": "+name), g.If(!possible, h.Aria("disabled", "true")))
		}
		rows[i] = h.Tr(h.ID("row-"+c.ID),
			h.Td(textBox("name-"+c.ID, c.Name, on("rename", c.ID), h.Aria("label", words.CaseName), h.Placeholder(words.UnnamedCase))),
			h.Td(h.A(h.Href("#/"+casePath(c.ID)), g.Text(report.CalculatorTitle(c.Calculator)))),
			report.ResultCells(results[i], a.numbers()),
			h.Td(h.Class("tools"), tool("↑", words.MoveUp, "move-up", i > 0), tool("↓", words.MoveDown, "move-down", i < len(p.Cases)-1),
				tool(words.Duplicate, words.Duplicate, "duplicate", true), tool(words.Delete, words.Delete, "delete", true)),
		)
	}
	var summary g.Group
	for _, v := range verdicts {
		if counts[v] > 0 {
			summary = append(summary, report.Count{Verdict: v, Rows: counts[v]}.Node())
		}
	}
	headings := []string{words.Case, words.Calculator, words.Governing, "#" + words.Utilisation, words.VerdictHeading, "#" + words.Arrange}
	return g.Group{h.P(h.Class("counts"), summary), report.Grid("overview", headings, rows)}
}

var verdicts = []sheet.Verdict{sheet.Pass, sheet.Fail, sheet.Error, sheet.Info}

func titleFields(t project.Title) g.Node {
	var fields g.Group
	for i, label := range words.TitleLabels {
		key := project.TitleKeys[i]
		fields = append(fields, labelled("title-"+key, label, textBox("title-"+key, *t.Fields()[i], on("title", key))))
	}
	return h.Div(h.Class("title-fields"), fields, toolbar(
		report.Logo(t.Logo, true),
		fileButton(words.ChooseLogo, "logo", "logo", "image/png,image/jpeg,image/webp,image/gif"),
		g.If(t.Logo != "", button(words.RemoveLogo, "title", "logo", quiet)),
	))
}
