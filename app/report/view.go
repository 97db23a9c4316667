// Package report writes the calculation report. The page builds its results
// from the same parts, and the command writes the same document.
package report

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
)

// View renders the parts of a result that has its working.
type View struct {
	Result  sheet.Result
	Numbers words.Numbers
	// Prefix keeps ids apart where one page shows several results.
	Prefix string
}

// Tag is a verdict in words, and in colour besides.
func Tag(v sheet.Verdict) g.Node {
	return h.Span(h.Class("tag "+string(v)), g.Text(words.Verdict(v)))
}

// bar shows a utilisation against a mark at 100 %. It is SVG, because the
// Content-Security-Policy forbids setting a width in a style attribute.
func bar(utilisation float64) g.Node {
	width := strconv.Itoa(int(min(utilisation, 1.25)*400 + 0.5))
	return g.Raw(`<svg class="bar ` + string(sheet.VerdictOf(utilisation)) + `" viewBox="0 0 500 10" preserveAspectRatio="none" aria-hidden="true">` +
		`<rect class="track" y="2" width="400" height="6"/><rect class="fill" y="2" height="6" width="` + width + `"/><path d="M400 0v10"/></svg>`)
}

func used(utilisation float64, numbers words.Numbers) g.Node {
	return h.Div(h.Class("used"), bar(utilisation), h.Span(g.Text(numbers.Percent(utilisation))))
}

// OutcomeCells end a row about a case: what decided it, its utilisation and its verdict.
func OutcomeCells(verdict sheet.Verdict, utilisation float64, why string, estimate bool, numbers words.Numbers) g.Node {
	return g.Group{
		h.Td(h.Class("why"), g.Text(why)),
		h.Td(h.Class("number"), g.If(verdict == sheet.Pass || verdict == sheet.Fail, used(utilisation, numbers))),
		h.Td(Tag(verdict), g.If(estimate, g.Group{g.Text(" "), estimateTag})),
	}
}

// ResultCells is [OutcomeCells] for a result.
func ResultCells(r sheet.Result, numbers words.Numbers) g.Node {
	check, _ := r.Check(r.Governing)
	why := check.Title
	if len(r.Problems) > 0 {
		why = words.Problem(r.Problems[0])
	}
	return OutcomeCells(r.Verdict, r.Utilisation, why, r.Estimate, numbers)
}

var estimateTag = h.Span(h.Class("tag estimate"), g.Text(words.Estimate))

// Grid is a table with a row of headings. A heading that starts with "#" is over numbers.
func Grid(class string, headings []string, rows g.Node) g.Node {
	return h.Table(h.Class("grid "+class), h.THead(h.Tr(g.Map(headings, func(heading string) g.Node {
		text, numeric := strings.CutPrefix(heading, "#")
		return h.Th(g.Attr("scope", "col"), g.If(numeric, h.Class("number")), g.Text(text))
	}))), h.TBody(rows))
}

// Bullets lists the texts, and is nothing if there are none.
func Bullets(class string, texts []string) g.Node {
	if len(texts) == 0 {
		return nil
	}
	return h.Ul(h.Class(class), g.Map(texts, func(text string) g.Node { return h.Li(g.Text(text)) }))
}

// Problems lists why a case was refused.
func Problems(problems []sheet.Problem) g.Node {
	texts := make([]string, len(problems))
	for i, p := range problems {
		texts[i] = words.Problem(p)
	}
	return Bullets("warnings", texts)
}

// Headline is the verdict with its utilisation and governing check, or with the answer if there is no check.
func (v View) Headline() g.Node {
	r := v.Result
	check, checked := r.Check(r.Governing)
	figure, detail, note := v.Numbers.Percent(r.Utilisation), words.Fill(words.GovernedBy, check.Title), v.Numbers.Combination(check.Combination)
	if !checked {
		figure, detail = v.firstValue()
		note = words.NothingToCheck
	}
	return g.Group{
		h.Strong(h.Class("word"), g.Text(words.Verdict(r.Verdict))), g.Text(" "),
		h.Span(h.Class("figure"), g.Text(figure+" ")),
		g.If(r.Estimate, estimateTag),
		h.Span(h.Class("detail"), g.Text(" "+detail+" "), h.Small(g.Text(note))),
	}
}

// firstValue is the answer of a sizing or a load, with its title.
func (v View) firstValue() (figure, title string) {
	for _, o := range v.Result.Working.Case.Calculator.Outputs {
		if value, has := v.Result.Values[o.ID]; has {
			return v.Numbers.Shown(value, o.Unit), o.Title
		}
	}
	return "", ""
}

// Checks is the table of checks. With links, each leads to its step in the working.
func (v View) Checks(links bool) g.Node {
	if len(v.Result.Checks) == 0 {
		return nil
	}
	rows := g.Map(v.Result.Checks, func(c sheet.Check) g.Node {
		title := g.Text(c.Title)
		if links {
			title = h.A(h.Href("#"+v.StepID(c.Step)), h.Data("jump", v.StepID(c.Step)), title)
		}
		return h.Tr(g.If(c.ID == v.Result.Governing, h.Class("governing")),
			h.Th(g.Attr("scope", "row"), title),
			h.Td(h.Class("soft"), g.Text(v.Numbers.Combination(c.Combination))),
			h.Td(h.Class("soft"), g.Text(c.Clause)),
			h.Td(h.Class("number"), used(c.Utilisation, v.Numbers)),
			h.Td(Tag(c.Verdict)),
		)
	})
	return Grid("checks", []string{words.Check, words.Combination, words.Clause, "#" + words.Utilisation, words.VerdictHeading}, rows)
}

// Values lists the result's values.
func (v View) Values() g.Node {
	return h.Dl(h.Class("pairs"), g.Map(v.Result.Working.Case.Calculator.Outputs, func(o *sheet.Output) g.Node {
		value, has := v.Result.Values[o.ID]
		if !has {
			return nil
		}
		return h.Div(h.Dt(g.Text(o.Title)), h.Dd(g.Text(v.Numbers.Shown(value, o.Unit))))
	}))
}

// Tables renders the calculator's own tables.
func (v View) Tables() g.Node {
	return g.Map(v.Result.Working.Tables, func(t sheet.Table) g.Node {
		headings := append([]string(nil), t.Columns...)
		rows := g.Map(t.Rows, func(row []sheet.Cell) g.Node {
			cells := make(g.Group, len(row))
			for i, cell := range row {
				if cell.Text != "" {
					cells[i] = h.Td(g.Text(cell.Text))
					continue
				}
				cells[i] = h.Td(h.Class("number"), g.Text(v.Numbers.Shown(cell.Value, sheet.None)))
				if i < len(headings) {
					headings[i] = "#" + t.Columns[i]
				}
			}
			return h.Tr(cells)
		})
		return g.Group{h.H3(g.Text(t.Title)), h.Div(h.Class("wide"), h.TabIndex("0"), Grid("", headings, rows))}
	})
}

// Figures sets drawings side by side, each over its caption.
func Figures(figures []drawing.Figure) g.Node {
	return h.Div(h.Class("figures"), g.Map(figures, func(f drawing.Figure) g.Node {
		return h.Figure(f.SVG, h.FigCaption(g.Text(f.Caption)))
	}))
}

// Symbol sets a symbol such as "M_y,d" with its subscript.
func Symbol(symbol string) g.Node {
	if symbol == "" {
		return nil
	}
	base, subscript, has := strings.Cut(symbol, "_")
	return h.Span(h.Class("symbol"), h.I(g.Text(base)), g.If(has, h.Sub(g.Text(subscript))))
}
