package app

import (
	"strconv"
	"strings"

	"github.com/spancheck/spancheck/app/store"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
)

// screen is named by its route.
type screen string

const (
	projectScreen  screen = ""
	caseScreen     screen = "case"
	siteScreen     screen = "site"
	scheduleScreen screen = "schedule"
	settingsScreen screen = "settings"
)

const blankExample = "blank"

// route shows what a fragment such as "#/purlin" names.
func (a *App) route(fragment string) {
	head, rest, _ := strings.Cut(strings.TrimLeft(fragment, "#/"), "/")
	switch next := screen(head); {
	case next == projectScreen || next == siteScreen || next == scheduleScreen || next == settingsScreen:
		a.screen = next
	case next == caseScreen:
		a.showCase(rest)
	case head == "link":
		a.openLink(rest)
	case calc.Find(head) != nil:
		a.showExample(calc.Find(head), rest)
	default:
		a.screen = projectScreen
		a.warn(words.NoSuchPage)
	}
}

// goTo changes the screen, and the address with it.
func (a *App) goTo(path string, replace bool) {
	a.route(path)
	if a.embed == nil {
		a.host.Navigate("#/"+path, replace)
	}
}

func casePath(id string) string { return string(caseScreen) + "/" + id }

func (a *App) showCase(id string) {
	for _, p := range a.store.Projects {
		if i := caseIndex(p, id); i >= 0 {
			a.screen, a.projectID = caseScreen, p.ID
			a.open.show(p.Cases[i])
			return
		}
	}
	a.screen = projectScreen
	a.warn(words.NoSuchCase)
}

// showExample opens a draft: it joins the project at its first edit, so that looking around leaves nothing behind.
func (a *App) showExample(c *sheet.Calculator, which string) {
	draft := project.Case{Case: calc.Case{Calculator: c.ID, Inputs: sheet.Inputs{}}}
	if which != blankExample {
		number, _ := strconv.Atoi(which) // anything else means the first
		example := c.Examples[min(max(number, 1), len(c.Examples))-1]
		draft.Name, draft.Inputs = example.Name, example.Inputs
	}
	a.screen = caseScreen
	a.open.show(draft)
}

func (a *App) openExample(e Event) { a.goTo(a.open.Calculator+"/"+e.Value, false) }

// follow shows where an undo or a redo took effect.
func (a *App) follow(t store.Touched) {
	a.notice = notice{}
	if t.Conflict {
		a.warn(words.UndoConflict)
	}
	if t.Project == "" || a.embed != nil {
		return
	}
	a.projectID = t.Project
	switch {
	case a.screen != caseScreen:
	case caseIndex(a.project(), t.Case) >= 0:
		a.goTo(casePath(t.Case), true)
	case t.Case != "" || caseIndex(a.project(), a.open.ID) < 0:
		a.goTo("", true)
	}
}
