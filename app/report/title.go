package report

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/internal/project"
)

// titleBlock keeps its empty boxes, so that a checker can fill them in by hand.
func titleBlock(t project.Title) g.Node {
	box := func(label, text string) g.Node { return h.Div(h.Dt(g.Text(label)), h.Dd(g.Text(text))) }
	var boxes g.Group
	for i, label := range words.TitleLabels {
		boxes = append(boxes, box(label, *t.Fields()[i]))
	}
	return h.Dl(h.Class("title-block"), boxes, box(words.Program, words.Product+" "+calc.Version))
}

// IsLogo reports whether the text is an embedded PNG or JPEG image. Nothing
// else is shown, so a project file cannot make a report fetch anything.
func IsLogo(url string) bool {
	return strings.HasPrefix(url, "data:image/png;base64,") || strings.HasPrefix(url, "data:image/jpeg;base64,")
}

// Logo shows an embedded image; see [Options] for inPage.
func Logo(url string, inPage bool) g.Node {
	switch {
	case !IsLogo(url):
		return nil
	case inPage:
		return h.Canvas(h.Class("logo"), h.Role("img"), h.Aria("label", words.Logo), h.Data("image", url))
	}
	return h.Img(h.Class("logo"), h.Alt(words.Logo), h.Src(url))
}
