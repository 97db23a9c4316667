package report

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/project"
)

// CSS styles reports and results, on screen and on A4.
//
//go:embed report.css
var CSS string

// RunningTitle is the line at the head of each printed page.
func RunningTitle(t project.Title, subject string) string {
	parts := slices.DeleteFunc([]string{t.Project, t.Job, subject}, func(s string) bool { return strings.TrimSpace(s) == "" })
	if len(parts) == 0 {
		return words.Product
	}
	return strings.Join(parts, " · ")
}

// CSSString quotes a running title for a style sheet, cut to the length of a line.
func CSSString(text string) string {
	const most = 120
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	var out strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == ' ' {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\%06x `, r)
		}
	}
	return `"` + out.String() + `"`
}

// Document is one self-contained HTML file. It has no script and loads nothing.
func Document(title string, body g.Node) g.Node {
	return h.Doctype(h.HTML(h.Lang("en"), h.Class("document"),
		h.Head(
			h.Meta(h.Charset("utf-8")),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content("default-src 'none'; style-src 'unsafe-inline'; img-src data:")),
			h.TitleEl(g.Text(title)),
			h.StyleEl(g.Raw(CSS+drawing.CSS+":root { --running-title: "+CSSString(title)+"; }")),
		),
		h.Body(h.Main(body)),
	))
}

// File is the report on a project's cases as a document.
func File(p project.Project, o Options) g.Node {
	o.Title, o.InPage = p.Title, false
	return Document(RunningTitle(p.Title, Subject(p.Cases)), Cases(p.SitedCases(), o))
}

// Subject is the name of the only case, or nothing for several.
func Subject(cases []project.Case) string {
	if len(cases) != 1 {
		return ""
	}
	return CaseName(cases[0].Name)
}
