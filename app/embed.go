package app

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/catalogue"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
)

// embedding is what the embedding page has asked for.
type embedding struct {
	Calculator string                `json:"calculator"`
	Inputs     sheet.Inputs          `json:"inputs"`
	Locked     []string              `json:"locked"`
	Hidden     []string              `json:"hidden"`
	Name       string                `json:"name"`
	Logo       string                `json:"logo"`
	Catalogues []catalogue.Catalogue `json:"catalogues"`
	Site       sheet.Site            `json:"site"`
	Decimal    string                `json:"decimal"`
}

const embeddedCase = "embedded"

// Configure applies an embedding page's settings, given as JSON. Its inputs
// join what the visitor has typed. After an error no result is shown, since the
// page's own limits might not hold for it.
func (a *App) Configure(settings string) error {
	var next embedding
	err := json.Unmarshal([]byte(settings), &next)
	if err == nil {
		err = next.validate()
	}
	if a.embed == nil {
		return errors.New("this page is not an embed")
	}
	if a.notice = (notice{}); err != nil {
		a.screen = projectScreen
		a.warn(err.Error())
	} else {
		a.embedCase(next)
	}
	a.finish()
	return err
}

func (e embedding) validate() error {
	bound, err := calc.Case{Calculator: e.Calculator, Site: e.Site}.Bind()
	if err != nil {
		return err
	}
	var faults []error
	for _, key := range slices.Concat(slices.Sorted(maps.Keys(e.Inputs)), e.Locked, e.Hidden) {
		if bound.Calculator.Input(key) == nil {
			faults = append(faults, sheet.Problem{Key: key, Message: bound.Calculator.UnknownKey(key)})
		}
	}
	for _, c := range e.Catalogues {
		faults = append(faults, c.Validate(calc.Find(c.Calculator)))
	}
	return errors.Join(faults...)
}

func (a *App) embedCase(e embedding) {
	p := a.project()
	calculator := calc.Find(e.Calculator)
	c := project.Case{ID: embeddedCase, Case: calc.Case{Calculator: e.Calculator, Name: calculator.Title, Inputs: calculator.Examples[0].Inputs}}
	if len(p.Cases) > 0 && p.Cases[0].Calculator == e.Calculator {
		c = p.Cases[0]
	}
	p.Title.Project, p.Title.Logo, p.Site, p.Catalogues = e.Name, e.Logo, e.Site, e.Catalogues
	for key, value := range e.Inputs {
		if !value.Equal(c.Inputs[key]) && a.setByProduct(c, key) {
			c.Product = ""
		}
	}
	p.Cases = []project.Case{withChanges(c, e.Inputs)}
	*a.embed = e
	a.store.SetSetting(settingDecimal, e.Decimal)
	a.save(p, "")
	// A visitor must not undo what the page has set and locked.
	a.store.Forget()
	a.showCase(embeddedCase)
}

func (a *App) hidden(key string) bool { return a.embed != nil && slices.Contains(a.embed.Hidden, key) }

func (a *App) locked(key string) bool { return a.embed != nil && slices.Contains(a.embed.Locked, key) }

func (a *App) editable(key string) bool { return !a.hidden(key) && !a.locked(key) }

// reportToHost gives what was typed as numbers, since a quote form would misread "1,5".
func (a *App) reportToHost() {
	r, c := a.open.result, a.open.checked.Case
	r.Working, c.Format, c.Inputs = nil, calc.Format, maps.Clone(c.Inputs)
	for key := range c.Inputs {
		if in := a.open.bound.Calculator.Input(key); in != nil && in.Kind != sheet.KindChoice {
			if v, valid := a.open.bound.Number(in); valid && in.Kind == sheet.KindFlag {
				c.Inputs[key] = sheet.Bool(v == 1)
			} else if valid {
				c.Inputs[key] = sheet.Num(v)
			}
		}
	}
	a.host.Report(toJSON(r), toJSON(c))
}

func (a *App) embedBar(p project.Project) g.Node {
	return g.Group{
		a.region("logo-ready", "", "logo"+p.Title.Logo, func() g.Node { return report.Logo(p.Title.Logo, true) }),
		g.If(a.screen == caseScreen, h.H1(g.Text(report.RunningTitle(p.Title, report.CalculatorTitle(a.open.Calculator))))),
	}
}

// CheckJSON answers the JavaScript API: a case file's JSON in, a result's JSON out.
func CheckJSON(caseJSON string, withSteps bool) string {
	file, err := project.Parse([]byte(caseJSON))
	if err == nil && !file.Single {
		err = errors.New("cases: give one case, not a project")
	}
	switch {
	case err != nil:
		return toJSON(sheet.Refusal("", sheet.Problem{Message: err.Error()}))
	case withSteps:
		return toJSON(calc.Explain(file.Cases[0].Case))
	}
	return toJSON(calc.Check(file.Cases[0].Case))
}
