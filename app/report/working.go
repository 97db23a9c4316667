package report

import (
	"html"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
)

// Part is a short run of steps. A screen redraws only the parts that are in view.
type Part struct {
	// First is the index of the part's first step in the working.
	First int
	Steps []sheet.Step
	// section and combination are the headings that start here, if any do.
	section, combination string
}

const stepsInPart = 8

// Parts cuts the working at each heading, and into runs of a few steps.
func Parts(steps []sheet.Step) []Part {
	var parts []Part
	var last sheet.Step
	for i, st := range steps {
		next := Part{First: i}
		if st.Section != last.Section {
			next.section = st.Section
		}
		if st.Section != last.Section || st.Combination != last.Combination {
			next.combination = st.Combination
		}
		if i == 0 || next.section != "" || st.Combination != last.Combination || len(parts[len(parts)-1].Steps) == stepsInPart {
			parts = append(parts, next)
		}
		p := &parts[len(parts)-1]
		p.Steps, last = steps[p.First:i+1], st
	}
	return parts
}

// StepID is the id of a step that decides a check.
func (v View) StepID(index int) string { return v.Prefix + "step-" + strconv.Itoa(index) }

// Part renders one part of the working.
func (v View) Part(p Part) g.Node {
	m := mathWriter{numbers: v.Numbers}
	m.Grow(1024 * len(p.Steps))
	if p.section != "" {
		m.put("<h3>", html.EscapeString(p.section), "</h3>")
	}
	if p.combination != "" {
		m.put(`<p class="under">`, html.EscapeString(v.Numbers.Combination(p.combination)), "</p>")
	}
	for i, st := range p.Steps {
		check, _ := v.Result.Check(st.Check)
		decides := st.Check != "" && check.Step == p.First+i
		if decides {
			m.put(`<div class="step decides" tabindex="-1" id="`, v.StepID(check.Step), `">`)
		} else {
			m.put(`<div class="step">`)
		}
		m.put(`<div class="what">`, html.EscapeString(st.Title), `</div><div class="sum">`)
		m.step(st)
		if st.Check != "" {
			verdict := sheet.VerdictOf(st.Value)
			m.put(` <span class="tag `, string(verdict), `">`, words.Verdict(verdict), "</span>")
		}
		m.put(`</div><div class="clause">`, html.EscapeString(st.Clause), "</div></div>")
	}
	return g.Raw(m.String())
}

// Combinations lists every combination that was tried, with the worst that it gave.
func (v View) Combinations() g.Node {
	w := v.Result.Working
	if len(w.Combinations) == 0 {
		return nil
	}
	rows := g.Map(w.Combinations, func(t sheet.Trial) g.Node {
		check, has := v.Result.Check(t.Governing)
		return h.Tr(
			h.Td(g.Text(v.Numbers.Combination(t.Name))), h.Td(g.Text(check.Title)),
			h.Td(h.Class("number"), g.If(has, g.Text(v.Numbers.Percent(t.Utilisation)))),
			h.Td(h.Class("soft"), g.If(t.Written, g.Text(words.WrittenOut))),
		)
	})
	return g.Group{
		h.P(h.Class("soft"), g.Text(words.CombinationsNote)),
		Grid("", []string{words.Combination, words.WorstCheck, "#" + words.Utilisation, words.Working}, rows),
	}
}
