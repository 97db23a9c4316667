package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/project"
)

// notice is the one message about the last thing that the user did.
type notice struct {
	text          string
	warning, undo bool
	link          string
}

func (a *App) inform(text string) { a.notice = notice{text: text} }

func (a *App) warn(text string) { a.notice = notice{text: text, warning: true} }

func (a *App) deleted(name string) {
	a.notice, a.focus = notice{text: words.Fill(words.Deleted, name), undo: true}, "undo-delete"
}

func (a *App) notices() g.Node {
	n := a.notice
	return g.Group{
		g.Iff(a.embed == nil, a.storageWarnings),
		g.If(n.text != "", banner("notice", n.warning, n.text,
			g.If(n.link != "", textBox("shared-link", n.link, h.ReadOnly(), h.Aria("label", words.TheLink))),
			g.If(n.undo, button(words.Undo, "undo", "", h.ID("undo-delete"))),
			button(words.Close, "dismiss", "", quiet))),
	}
}

func banner(id string, warning bool, text string, controls ...g.Node) g.Node {
	class, role := "banner", "status"
	if warning {
		class, role = "banner error", "alert"
	}
	return h.Div(h.ID(id), h.Class(class), h.Role(role), h.P(g.Text(text)), g.Group(controls))
}

// storageWarnings stay for as long as the trouble does, each with a way to take the work out.
func (a *App) storageWarnings() g.Node {
	s := a.store
	unsaved := words.StorageFull
	if s.Blocked {
		unsaved = words.StorageBlocked
	}
	return g.Group{
		g.Iff(s.Blocked || !a.Saved(), func() g.Node {
			downloads := button(words.DownloadProject, "save-project", "")
			if len(s.Projects) > 1 {
				downloads = g.Map(s.Projects, func(p project.Project) g.Node {
					return button(words.Fill(words.DownloadNamed, projectName(p)), "save-project", p.ID)
				})
			}
			return banner("storage-unsaved", true, unsaved, downloads)
		}),
		g.If(len(s.Damaged) > 0, banner("storage-damaged", true, words.StorageDamaged,
			button(words.DownloadRaw, "storage-rescue", ""), button(words.Repair, "storage-repair", ""))),
		g.If(s.Newer, banner("storage-newer", true, words.StorageNewer, button(words.DownloadRaw, "storage-rescue", ""))),
	}
}
