package app

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
)

// form is a calculator's declared inputs as fields.
type form struct {
	// scope is "" for the open case, and a calculator's id for a part of the site.
	scope    string
	bound    *sheet.Case
	typed    sheet.Inputs
	problems []sheet.Problem
}

func fieldID(scope, key string) string { return "field-" + scope + "-" + key }

func (f form) problem(key string) (sheet.Problem, bool) {
	i := slices.IndexFunc(f.problems, func(p sheet.Problem) bool { return p.Key == key })
	if i < 0 {
		return sheet.Problem{}, false
	}
	return f.problems[i], true
}

func (a *App) form(f form) g.Node {
	var groups g.Group
	for i, group := range f.bound.Calculator.Groups {
		var fields g.Group
		given, wrong := 0, false
		for _, in := range group.Inputs {
			if !f.bound.Uses(in) || a.hidden(in.Key) {
				continue
			}
			_, refused := f.problem(in.Key)
			wrong = wrong || refused
			if !f.typed[in.Key].Blank() {
				given++
			}
			fields = append(fields, a.fieldRegion(f, in))
		}
		id := h.ID("group-" + f.bound.Calculator.ID + "-" + strconv.Itoa(i))
		switch {
		case fields == nil:
		case group.Folded:
			groups = append(groups, h.Details(id, h.Class("group"), g.If(wrong, g.Attr("open")),
				h.Summary(g.Text(group.Title), g.If(given > 0, h.Small(g.Text(words.Fill(words.SetCount, strconv.Itoa(given)))))), fields))
		default:
			groups = append(groups, h.FieldSet(id, h.Class("group"), h.Legend(g.Text(group.Title)), fields))
		}
	}
	return groups
}

func (a *App) fieldRegion(f form, in *sheet.Input) g.Node {
	problem, _ := f.problem(in.Key)
	limit := limitNote{}
	if f.scope == "" {
		limit = a.limitNote(in)
	}
	key := []string{
		f.bound.Calculator.ID, a.shownValue(f.typed[in.Key]), problem.Message, strconv.FormatBool(limit.main), limit.text, limit.value,
		strconv.FormatBool(a.editable(in.Key)), strconv.FormatBool(a.numbers().Comma), strconv.FormatBool(f.bound.Needs(in)),
	}
	for _, c := range f.bound.Offered(in) {
		key = append(key, c.Value)
	}
	id := fieldID(f.scope, in.Key)
	class := "field"
	if in.Kind == sheet.KindChoice {
		class += " of-choice"
	}
	return a.region("around-"+id, class, strings.Join(key, "\n"), func() g.Node {
		wrong := problem.Message != ""
		attributes := g.Group{
			h.Name(in.Key), on("input", f.scope), h.Aria("describedby", id+"-problem "+id+"-help"),
			g.If(wrong, h.Aria("invalid", "true")), g.If(!a.editable(in.Key), h.Disabled()),
		}
		return g.Group{
			h.Label(h.For(id), g.Text(in.Label+" "), report.Symbol(in.Symbol), g.If(in.Unit != "", h.Span(h.Class("unseen"), g.Text(" "+in.Unit)))),
			a.control(f, in, id, attributes),
			h.P(h.Class("problem"), h.ID(id+"-problem"), g.If(wrong, a.problemNote(f, in, problem))),
			limit.node(in),
			h.P(h.Class("help"), h.ID(id+"-help"), g.Text(in.Help)),
		}
	})
}

// shownValue writes a value for a text box: typed text as it is, and a number with the reader's decimal mark.
func (a *App) shownValue(v sheet.Value) string {
	if _, isNumber := v.Number(); isNumber && a.numbers().Comma {
		return strings.Replace(v.String(), ".", ",", 1)
	}
	return v.String()
}

func (a *App) control(f form, in *sheet.Input, id string, attributes g.Node) g.Node {
	switch in.Kind {
	case sheet.KindFlag:
		flag, _ := f.bound.Number(in)
		return h.Div(h.Class("control"), h.Input(h.Type("checkbox"), h.ID(id), attributes, g.If(flag == 1, h.Checked())))
	case sheet.KindChoice:
		offered, chosen := f.bound.Offered(in), f.bound.Choice(in)
		valid := slices.ContainsFunc(offered, func(c sheet.Choice) bool { return c.Value == chosen })
		if in.Optional || !valid {
			blank := words.Choose
			if valid || (!f.bound.Needs(in) && f.typed[in.Key].Blank()) {
				blank = words.NotGiven
			}
			offered = slices.Insert(offered, 0, choice("", blank))
		}
		return h.Div(h.Class("control choice"), h.Select(h.ID(id), attributes, options(offered, chosen)))
	default:
		// Phones' decimal keypads have no minus key.
		return h.Div(h.Class("control"),
			textBox(id, a.shownValue(f.typed[in.Key]), attributes, g.Attr("spellcheck", "false"),
				g.If(in.Min >= 0, g.Attr("inputmode", "decimal")), h.Placeholder(a.placeholder(f, in))),
			h.Span(h.Class("unit"), h.Aria("hidden", "true"), g.Text(in.Unit)))
	}
}

func (a *App) placeholder(f form, in *sheet.Input) string {
	if in.Optional && !f.bound.Needs(in) {
		return words.Optional
	}
	return a.shownValue(in.Default)
}

// problemNote gives the reason, and for an ambiguous number a button for each meaning.
func (a *App) problemNote(f form, in *sheet.Input, p sheet.Problem) g.Node {
	if len(p.Readings) == 0 {
		return g.Text(words.Problem(p))
	}
	return g.Group{
		g.Text(words.Fill(words.WhichNumber, f.typed[in.Key].String())),
		g.Map(p.Readings, func(v float64) g.Node {
			return pickButton(sheet.WithUnit(a.numbers().Exact(v), in.Unit), f.scope, in.Key, sheet.Num(v))
		}),
	}
}

// pickButton sets an input to a value. Its key is in data-name, so that only fields have it as their name.
func pickButton(label, scope, key string, value sheet.Value, more ...g.Node) g.Node {
	return button(label, "pick", scope, h.Data("name", key), h.Value(toJSON(value)), g.Group(more))
}
