package app

import (
	"slices"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/project"
)

func caseIndex(p project.Project, id string) int {
	return slices.IndexFunc(p.Cases, func(c project.Case) bool { return c.ID == id })
}

// addCase inserts a copy of the case into the open project, and returns its id.
func (a *App) addCase(c project.Case, at int) string {
	p := a.project()
	c = c.WithTyped(c.Typed())
	c.ID = newID()
	if project.SameSite(c.Site, p.Site) {
		c.Site = nil
	}
	p.Cases = slices.Insert(slices.Clone(p.Cases), at, c)
	a.save(p, "")
	return c.ID
}

// openAsNew adds the case at the end of the project and shows it.
func (a *App) openAsNew(c project.Case, replace bool) {
	a.goTo(casePath(a.addCase(c, len(a.project().Cases))), replace)
}

func (a *App) saveCase(c project.Case, tag string) {
	p := a.project()
	if i := caseIndex(p, c.ID); i >= 0 {
		p.Cases = slices.Clone(p.Cases)
		p.Cases[i] = c
		a.save(p, tag)
	}
}

// caseFor returns the case that an event names, or else the open one, and its place in the project.
func (a *App) caseFor(e Event) (project.Case, int) {
	id := e.Arg
	if id == "" {
		id = a.adoptDraft().ID
	}
	p := a.project()
	if i := caseIndex(p, id); i >= 0 {
		return p.Cases[i], i
	}
	return project.Case{}, -1
}

func (a *App) renameCase(e Event) {
	c, _ := a.caseFor(e)
	c.Name = e.Value
	a.saveCase(c, c.ID+"#name")
}

func (a *App) duplicateCase(e Event) {
	c, i := a.caseFor(e)
	if i < 0 {
		return
	}
	c.Name = words.Fill(words.CopyName, report.CaseName(c.Name))
	id := a.addCase(c, i+1)
	a.focus = "name-" + id
	if a.screen == caseScreen {
		a.goTo(casePath(id), false)
		a.focus = "case-name"
	}
}

func (a *App) deleteCase(e Event) {
	c, i := a.caseFor(e)
	if i < 0 {
		return
	}
	p := a.project()
	p.Cases = slices.Delete(slices.Clone(p.Cases), i, i+1)
	a.save(p, "")
	if a.screen == caseScreen {
		a.goTo("", true)
	}
	a.deleted(report.CaseName(c.Name))
}

func (a *App) moveCase(id string, by int) {
	p := a.project()
	if i := caseIndex(p, id); i >= 0 && i+by >= 0 && i+by < len(p.Cases) {
		p.Cases = slices.Clone(p.Cases)
		p.Cases[i], p.Cases[i+by] = p.Cases[i+by], p.Cases[i]
		a.save(p, "")
	}
}

func (a *App) typeTitle(e Event) {
	p := a.project()
	p.Title.Set(e.Arg, e.Value)
	a.save(p, "title/"+e.Arg)
}

func (a *App) newProject(Event) {
	a.save(project.Project{ID: newID()}, "")
	a.focus = "title-project"
}

func (a *App) openProject(e Event) {
	a.projectID = e.Value
	a.store.SetSetting(settingProject, e.Value)
}

func (a *App) deleteProject(Event) {
	p := a.project()
	a.store.Delete(p.ID)
	a.deleted(projectName(p))
}

func projectName(p project.Project) string {
	if p.Title.Project == "" {
		return words.UnnamedProject
	}
	return p.Title.Project
}
