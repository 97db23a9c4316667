package app

import (
	"bytes"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/project"
)

const (
	jsonType = "application/json"
	csvType  = "text/csv"
	// byteOrderMark tells Excel that a CSV file is UTF-8.
	byteOrderMark = "\ufeff"
)

// openFile adds a case file to the open project, opens a project file as a new
// project, and takes anything else for a schedule. Nothing is overwritten.
func (a *App) openFile(e Event) {
	if !project.IsJSONFile(e.Name, e.Data) {
		a.goTo(string(scheduleScreen), false)
		a.loadSchedule(e)
		return
	}
	file, err := project.Parse(e.Data)
	switch {
	case err != nil:
		a.warn(words.Fill(words.NotOpened, e.Name, err.Error()))
	case file.Single:
		a.openAsNew(file.Cases[0], false)
		a.inform(words.Fill(words.CaseAdded, e.Name))
	default:
		p := file.Project
		p.ID, p.Catalogues = newID(), nil
		for _, c := range file.Catalogues {
			p.Catalogues = withCatalogue(p.Catalogues, c)
		}
		for i, c := range p.Cases {
			p.Cases[i] = c.WithTyped(c.Typed())
			p.Cases[i].ID = newID()
		}
		a.save(p, "")
		a.goTo("", false)
		a.inform(words.Fill(words.ProjectOpened, e.Name))
	}
}

func (a *App) openLink(link string) {
	c, err := project.ParseLink(link)
	if err != nil {
		a.screen = projectScreen
		a.warn(words.Fill(words.NotOpened, words.TheLink, err.Error()))
		return
	}
	a.openAsNew(c, true)
	a.inform(words.Fill(words.CaseAdded, words.TheLink))
}

// portable is the open case as it leaves the project. It takes the site along
// only if it needs it, since where a building stands may be private.
func (a *App) portable() project.Case {
	c := a.open.checked
	if !usesSite(a.open.bound) {
		c.Site = nil
	}
	return c
}

func (a *App) shareCase(Event) {
	link, err := a.portable().Link()
	if err != nil {
		a.warn(err.Error())
		return
	}
	link = a.start.Address + "#/link/" + link
	a.host.Copy(link)
	a.notice, a.focus = notice{text: words.LinkReady, link: link}, "shared-link"
}

func (a *App) saveCaseFile(Event) {
	data, err := a.portable().Marshal()
	a.download(report.CaseName(a.open.Name), ".json", jsonType, data, err)
}

func (a *App) saveProjectFile(e Event) {
	p := a.project()
	if e.Arg != "" {
		p = a.store.Project(e.Arg)
	}
	data, err := p.Marshal()
	a.download(projectName(p), ".json", jsonType, data, err)
}

func (a *App) downloadRawStorage(Event) {
	a.download(words.RescueFile, ".json", jsonType, []byte(toJSON(a.store.Raw())), nil)
}

func (a *App) saveReport(Event) {
	p, name := a.project(), projectName(a.project())
	if a.screen == caseScreen {
		p.Cases, name = []project.Case{a.open.checked}, report.CaseName(a.open.Name)
	}
	a.downloadHTML(name, report.File(p, a.reportOptions()))
}

func (a *App) downloadHTML(name string, document g.Node) {
	var out bytes.Buffer
	err := document.Render(&out)
	a.download(name, ".html", "text/html", out.Bytes(), err)
}

func (a *App) download(name, extension, mediaType string, data []byte, err error) {
	if err != nil {
		a.warn(err.Error())
		return
	}
	a.host.Download(fileName(name)+extension, mediaType, data)
}

// fileName makes a name that every file system takes.
func fileName(name string) string {
	const most = 80
	parts := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	runes := []rune(strings.Join(parts, "-"))
	if len(runes) == 0 {
		return strings.ToLower(words.Product)
	}
	return string(runes[:min(len(runes), most)])
}
