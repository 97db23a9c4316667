package report

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
)

// echoes repeats a case's inputs exactly as they were typed, and marks the
// defaults. In brief it has no headings, and the defaults run on as one paragraph.
func echoes(inputs []sheet.Echo, numbers words.Numbers, brief bool) g.Node {
	var blocks, rows g.Group
	var defaults []string
	group := ""
	flush := func() {
		if len(rows) > 0 {
			blocks = append(blocks, g.If(!brief, h.H3(g.Text(group))), h.Dl(h.Class("pairs"), rows))
		}
		rows = nil
	}
	for _, e := range inputs {
		if !brief && e.Group != group {
			flush()
			group = e.Group
		}
		text := echoText(e, numbers)
		if brief && e.IsDefault {
			defaults = append(defaults, e.Label+": "+text)
			continue
		}
		rows = append(rows, h.Div(
			h.Dt(g.Text(e.Label+" "), Symbol(e.Symbol)),
			h.Dd(g.Text(text), g.If(e.IsDefault, h.Small(g.Text(" "+words.Default)))),
		))
	}
	flush()
	return append(blocks, g.If(len(defaults) > 0, h.P(h.Class("soft fine"), g.Text(words.DefaultsUsed+strings.Join(defaults, "; ")+"."))))
}

func echoText(e sheet.Echo, numbers words.Numbers) string {
	if e.Kind != sheet.KindNumber {
		return e.Text
	}
	if e.Plain && numbers.Comma {
		return sheet.WithUnit(strings.Replace(e.Text, ".", ",", 1), e.Unit)
	}
	return sheet.WithUnit(e.Text, e.Unit)
}

func (v View) inputs(brief bool) g.Node {
	w := v.Result.Working
	return g.Group{
		section(words.Inputs, echoes(w.Case.Echo(), v.Numbers, brief)),
		g.Map(w.Linked, func(k *sheet.Case) g.Node {
			title := words.Fill(words.SiteInputs, k.Calculator.Title)
			if !brief {
				return section(title, echoes(k.Echo(), v.Numbers, false))
			}
			var typed []string
			for _, e := range k.Echo() {
				if !e.IsDefault {
					typed = append(typed, e.Label+": "+echoText(e, v.Numbers))
				}
			}
			return h.P(h.Class("fine"), h.B(g.Text(title+". ")), g.Text(strings.Join(typed, "; ")+"."))
		}),
	}
}
