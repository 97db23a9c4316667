package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/table"
)

func (a *App) tableFields() g.Node {
	t, k := &a.open.table, a.open.bound
	var used []*sheet.Input
	key := []byte(k.Calculator.ID)
	for _, in := range k.Calculator.Inputs() {
		if k.Uses(in) {
			used, key = append(used, in), append(append(key, ' '), in.Key...)
		}
	}
	// The lists are long and seldom change, so each is a region of its own.
	list := func(label, arg, chosen string, choices func() []sheet.Choice) g.Node {
		return a.region("around-table-set-"+arg, "", chosen+"\n"+string(key), func() g.Node { return picker(label, "table-set", arg, choices(), chosen) })
	}
	ready := g.Iff(len(t.offered) > 0, func() g.Node { return a.region("around-table-ready", "", k.Calculator.ID+t.ready, t.readyPicker) })
	if t.ready != "" {
		return toolbar(ready)
	}
	return g.Group{
		toolbar(ready, list(words.Show, "show", t.show, func() []sheet.Choice { return showChoices(k.Calculator, used) })),
		toolbar(list(words.Rows, "0", t.axes[0].key, func() []sheet.Choice { return inputChoices(used) }), a.rangeFields(0, words.Rows)),
		toolbar(list(words.Columns, "1", t.axes[1].key, func() []sheet.Choice {
			return append([]sheet.Choice{choice("", words.OneColumn)}, inputChoices(used)...)
		}), a.rangeFields(1, words.Columns)),
	}
}

func (t *tableState) readyPicker() g.Node {
	choices := []sheet.Choice{choice("", words.OwnTable)}
	for _, r := range t.offered {
		choices = append(choices, choice(r.Name, r.Title))
	}
	return picker(words.TableTab, "table-ready", "", choices, t.ready)
}

func showChoices(c *sheet.Calculator, used []*sheet.Input) (choices []sheet.Choice) {
	for _, q := range table.Quantities(c) {
		choices = append(choices, choice(q.ID, words.Quantity(q.Title, q.Unit)))
	}
	for _, in := range used {
		if in.Kind == sheet.KindNumber && len(c.Criteria) > 0 {
			choices = append(choices, choice(limitPrefix+in.Key, words.Fill(words.LimitOf, in.Label)))
		}
	}
	return choices
}

func inputChoices(used []*sheet.Input) (choices []sheet.Choice) {
	for _, in := range used {
		choices = append(choices, choice(in.Key, words.Quantity(in.Label, in.Unit)))
	}
	return choices
}

// rangeFields are the from, to and step of a side whose input is a number.
func (a *App) rangeFields(side int, label string) (fields g.Group) {
	f := a.open.table.axes[side]
	if in := a.open.bound.Calculator.Input(f.key); in == nil || in.Kind != sheet.KindNumber {
		return nil
	}
	for i, typed := range f.numbers {
		arg := strconv.Itoa(side) + strconv.Itoa(i)
		id := "table-set-" + arg
		fields = append(fields, labelled(id, words.RangeLabels[i],
			textBox(id, a.shownValue(typed), h.Class("short"), on("table-set", arg), h.Aria("label", label+", "+words.RangeLabels[i]))))
	}
	return fields
}
