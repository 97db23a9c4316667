package app

import (
	"strconv"
	"time"

	"github.com/spancheck/spancheck/app/store"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
)

// openCase is the case on screen, and all that is worked out from it.
type openCase struct {
	// Case has no ID while it is a draft.
	project.Case
	tab string
	// opened counts the cases shown.
	opened int
	// checked is the case with its site, as result and bound were made from it.
	checked project.Case
	result  calc.Result
	bound   *sheet.Case // nil if the calculator is not known
	// revision changes with the result, so it serves as the key of regions that show it.
	revision          int
	advice            advice
	table             tableState
	catalogue, system string
}

func (o *openCase) show(c project.Case) {
	if c.Calculator != o.Calculator {
		o.table, o.catalogue, o.system = tableState{}, "", ""
	}
	if c.ID != o.ID || c.ID == "" {
		o.tab = resultTab
		o.opened++
	}
	o.Case = c
}

func (o *openCase) busy() bool { return o.advice.pending() || o.table.pending() }

func (o *openCase) work(until time.Time) {
	// The few limits come first: a table may take minutes.
	if o.advice.pending() {
		o.advice.work(o.bound, until)
	}
	o.table.work(until)
}

// refreshCase checks the open case again if it, or its site, has changed.
func (a *App) refreshCase() {
	o := &a.open
	if a.screen == caseScreen && o.ID != "" {
		a.showCase(o.ID)
	}
	if a.screen != caseScreen {
		o.checked, o.advice = project.Case{}, advice{}
		return
	}
	if sited := a.project().Sited(o.Case); o.checked.Inputs == nil || !store.Same(sited, o.checked) {
		o.checked = sited
		o.revision++
		o.result = calc.Explain(sited.Case)
		o.bound, _ = sited.Bind() // the result holds the same error
		o.advice, o.table.run = newAdvice(o.bound, o.result, a.editable), nil
		if a.embed != nil {
			a.reportToHost()
		}
	}
}

// resultKey changes whenever the open result reads differently.
func (a *App) resultKey() string {
	return strconv.Itoa(a.open.revision) + strconv.FormatBool(a.numbers().Comma)
}

// remembered is a result without its working, kept until its case changes.
type remembered struct {
	checked project.Case
	result  calc.Result
}

// resultsOf returns the result of each of the project's cases.
func (a *App) resultsOf(p project.Project) []calc.Result {
	results, kept := make([]calc.Result, len(p.Cases)), make(map[string]remembered, len(p.Cases))
	for i, c := range p.SitedCases() {
		r, has := a.results[c.ID]
		if !has || !store.Same(c, r.checked) {
			r = remembered{c, calc.Check(c.Case)}
		}
		results[i], kept[c.ID] = r.result, r
	}
	a.results = kept
	return results
}

// typeInput takes a keystroke in a field of the open case, or of the site's calculator named by Arg.
func (a *App) typeInput(e Event) { a.setInput(e.Arg, e.Name, sheet.Text(e.Value), e.Arg+"/"+e.Name) }

// pickInput takes a value that a button offers. Its Value is JSON, so a number stays a number.
func (a *App) pickInput(e Event) {
	var value sheet.Value
	if value.UnmarshalJSON([]byte(e.Value)) == nil {
		a.setInput(e.Arg, e.Name, value, "")
		a.focus = fieldID(e.Arg, e.Name)
	}
}

func (a *App) setInput(scope, key string, value sheet.Value, tag string) {
	if scope != "" {
		a.setSiteInput(scope, key, value, tag)
		return
	}
	if a.screen != caseScreen || !a.editable(key) || a.open.Typed()[key].Equal(value) {
		return
	}
	c := a.adoptDraft()
	if a.setByProduct(c, key) {
		c.Product = ""
	}
	a.saveCase(withChanges(c, sheet.Inputs{key: value}), c.ID+tag)
	if tag == "" {
		a.store.Seal()
	}
}

func withChanges(c project.Case, changes sheet.Inputs) project.Case {
	return c.WithTyped(changed(c.Typed(), changes))
}

// changed returns a copy of the inputs with the changes, where an emptied input is gone.
func changed(inputs, changes sheet.Inputs) sheet.Inputs {
	inputs = inputs.With(changes)
	for key, value := range changes {
		if value.String() == "" {
			delete(inputs, key)
		}
	}
	return inputs
}

// adoptDraft returns the open case, after adding it to the project if it was a draft.
// It gets a name of its own then, since it is about to stop being the example.
func (a *App) adoptDraft() project.Case {
	if a.open.ID == "" {
		draft := a.open.Case
		draft.Name = a.freshName(calc.Find(draft.Calculator).Title)
		a.open.ID = a.addCase(draft, len(a.project().Cases))
		a.goTo(casePath(a.open.ID), true)
	}
	return a.open.Case
}

func (a *App) freshName(title string) string {
	taken := map[string]bool{}
	for _, c := range a.project().Cases {
		taken[c.Name] = true
	}
	for n := 1; ; n++ {
		if name := words.Fill(words.NumberedName, title, strconv.Itoa(n)); !taken[name] {
			return name
		}
	}
}
