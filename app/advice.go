package app

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/solve"
)

// advice is the main inputs' limits and a failing case's fixes. It is worked
// out after the verdict is painted, and thrown away at the next keystroke.
type advice struct {
	mains    []*sheet.Input
	limits   []solve.Limit // for the first of mains
	fixes    []solve.Fix
	fixesDue bool
}

func newAdvice(k *sheet.Case, r calc.Result, editable func(key string) bool) advice {
	if r.Verdict == sheet.Error || len(k.Calculator.Criteria) == 0 {
		return advice{}
	}
	mains := slices.DeleteFunc(solve.Mains(k), func(in *sheet.Input) bool { return !editable(in.Key) })
	return advice{mains: mains, fixesDue: r.Verdict == sheet.Fail}
}

func (v *advice) pending() bool { return len(v.limits) < len(v.mains) || v.fixesDue }

func (v *advice) work(k *sheet.Case, until time.Time) {
	if len(v.limits) == len(v.mains) && v.fixesDue {
		v.fixes, v.fixesDue = solve.Fixes(k), false
	}
	for len(v.limits) < len(v.mains) && time.Now().Before(until) {
		// An input that cannot be solved for gives the zero Limit, which shows nothing.
		limit, _ := solve.Find(k, v.mains[len(v.limits)].Key, solve.Options{Quick: true})
		v.limits = append(v.limits, limit)
	}
}

// limitNote is the line under a main field. It keeps its room while it is empty, so the form does not jump.
type limitNote struct {
	main        bool
	text, value string
	set         sheet.Value
}

func (a *App) limitNote(in *sheet.Input) limitNote {
	note := limitNote{main: a.open.bound.IsMain(in) && a.editable(in.Key) && len(a.open.bound.Calculator.Criteria) > 0}
	i := slices.Index(a.open.advice.mains, in)
	if i < 0 || i >= len(a.open.advice.limits) {
		return note
	}
	switch limit := a.open.advice.limits[i]; limit.Status {
	case solve.Found, solve.Validity:
		bound := words.AtMost
		if limit.Bound == solve.Min {
			bound = words.AtLeast
		}
		note.value, note.set = words.Fill(bound, sheet.WithUnit(a.numbers().Exact(limit.Value), in.Unit)), sheet.Num(limit.Value)
		if note.text = limit.Reason; limit.Status == solve.Validity {
			note.text = words.LimitOfMethod
		}
	case solve.NothingFails:
		note.text = words.NothingFails
	case solve.NothingPasses:
		note.text = words.NothingPasses
	case solve.NoEffect:
		note.text = words.NoEffect
	case solve.NothingToCheck:
	}
	return note
}

func (n limitNote) node(in *sheet.Input) g.Node {
	if !n.main {
		return nil
	}
	// Out of the tab order, so that Tab goes from field to field; the figure can be typed.
	return h.P(h.Class("limit"), h.Span(g.Text(n.text)),
		g.If(n.value != "", pickButton(n.value, "", in.Key, n.set, h.TabIndex("-1"), h.Title(words.UseLimit))))
}

// fixes offers the nearest single changes that make a failing case pass.
func (a *App) fixes() g.Node {
	o := &a.open
	if o.result.Verdict != sheet.Fail {
		return nil
	}
	const most = 5
	var offers g.Group
	anyLoad := false
	for _, fix := range o.advice.fixes {
		if in := o.bound.Calculator.Input(fix.Key); a.editable(fix.Key) && len(offers) < most {
			label := words.Fill(words.FixLabel, in.Label, a.describeValue(in, fix.Value))
			offers = append(offers, pickButton(label, "", fix.Key, fix.Value, h.Class("fix"), h.Title(a.numbers().Percent(fix.Utilisation))))
			anyLoad = anyLoad || fix.Load
		}
	}
	switch {
	case o.advice.fixesDue:
		return h.Div(h.Class("fixes"), h.Span(g.Text(words.Searching)))
	case offers == nil:
		return h.Div(h.Class("fixes"), h.Span(g.Text(words.NoFix)))
	}
	return h.Div(h.Class("fixes"), h.Span(g.Text(words.Fixes)), offers, g.If(anyLoad, h.Small(g.Text(words.LoadFixCaution))))
}

func (a *App) describeValue(in *sheet.Input, v sheet.Value) string {
	if number, isNumber := v.Number(); isNumber && in.Kind == sheet.KindNumber {
		return sheet.WithUnit(a.numbers().Exact(number), in.Unit)
	}
	for _, c := range in.Choices {
		if c.Value == v.String() {
			return c.Label
		}
	}
	return v.String()
}
