package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/project"
)

func (a *App) page() g.Node {
	class := "shell"
	if a.embed != nil {
		class += " embedded"
	} else if a.screen == caseScreen {
		class += " panes"
	}
	if a.store.Setting(settingHelp) == "hidden" {
		class += " no-help"
	}
	var paper g.Node
	if a.printing {
		if paper = a.paper(); paper != nil {
			class += " unprinted"
		}
	}
	return g.Group{
		h.Div(h.ID("shell"), h.Class(class),
			h.Header(h.ID("top"), a.region("top-bar", "top-bar", "", a.topBar)),
			a.region("notices", "notices", "", a.notices),
			h.Div(h.ID("body"), h.Class("body"),
				g.Iff(a.screen == caseScreen && a.embed == nil, a.caseList),
				h.Main(h.ID("main"), h.TabIndex("-1"), a.region("screen-"+string(a.screen), "screen", "", a.screenContent)),
			),
		),
		h.Div(h.ID("paper"), h.Class("paper"), paper),
	}
}

func (a *App) screenContent() g.Node {
	switch {
	case a.screen == caseScreen:
		return a.caseScreen()
	case a.embed != nil:
		return nil // until the host has said what to show
	case a.screen == siteScreen:
		return a.siteScreen()
	case a.screen == scheduleScreen:
		return a.scheduleScreen()
	case a.screen == settingsScreen:
		return a.settingsScreen()
	}
	return a.projectScreen()
}

func (a *App) topBar() g.Node {
	p := a.project()
	if a.embed != nil {
		return a.embedBar(p)
	}
	link := func(to screen, label string) g.Node {
		return h.A(h.Href("#/"+string(to)), g.If(a.screen == to, h.Aria("current", "page")), g.Text(label))
	}
	saved := words.Saved
	if !a.Saved() || a.store.Blocked {
		saved = words.NotSaved
	} else if len(a.store.Projects) == 0 {
		saved = ""
	}
	return g.Group{
		h.A(h.Class("skip"), h.Href("#main"), h.Data("jump", "main"), g.Text(words.Skip)),
		h.A(h.Class("brand"), h.Href("#/"), g.Raw(mark), g.Text(words.Product)),
		h.Nav(h.Aria("label", words.Screens),
			link(projectScreen, words.Project), link(siteScreen, words.Site), link(scheduleScreen, words.Schedule), link(settingsScreen, words.Settings)),
		h.Span(h.Class("status"), g.Text(projectName(p)), h.Small(g.Text(saved))),
		// Printing cannot wait for an image to be decoded, so the logo is always on the page.
		a.region("logo-ready", "unseen", "logo"+p.Title.Logo, func() g.Node { return h.Div(h.Aria("hidden", "true"), report.Logo(p.Title.Logo, true)) }),
		h.Div(h.Class("history"),
			button(words.Undo, "undo", "", h.ID("undo"), quiet, g.If(!a.store.CanUndo(), h.Aria("disabled", "true"))),
			button(words.Redo, "redo", "", h.ID("redo"), quiet, g.If(!a.store.CanRedo(), h.Aria("disabled", "true")))),
	}
}

// mark is a beam on two supports, with its deflected shape.
const mark = `<svg viewBox="0 0 24 16" aria-hidden="true"><path d="M1 4h22M3 4q9 12 18 0M3 5l-2 5h4zM21 5l-2 5h4z"/></svg>`

// paper is what prints in place of the screen, or nil to print the screen.
func (a *App) paper() g.Node {
	o := a.reportOptions()
	switch {
	case a.screen == caseScreen && a.open.tab == tableTab:
		return a.tablePaper(o)
	case a.screen == caseScreen:
		return report.Cases([]project.Case{a.open.checked}, o)
	case a.screen == scheduleScreen:
		return a.schedulePaper(o)
	case a.screen == projectScreen && len(a.project().Cases) > 0:
		return report.Cases(a.project().SitedCases(), o)
	}
	return nil
}

// titles returns the window's title and the one that heads printed pages.
func (a *App) titles() (window, running string) {
	p, subject := a.project(), ""
	switch a.screen {
	case caseScreen:
		subject = report.CaseName(a.open.Name)
	case scheduleScreen:
		subject = words.Schedule
	case siteScreen:
		subject = words.Site
	case settingsScreen, projectScreen:
	}
	running = report.RunningTitle(p.Title, subject)
	if window = running; window != words.Product {
		window += " · " + words.Product
	}
	return window, report.CSSString(running)
}
