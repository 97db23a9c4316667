package app

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/catalogue"
	"github.com/spancheck/spancheck/calc/sheet"
)

// mostProducts is how many of a ranking are listed.
const mostProducts = 200

func (a *App) productsTab() g.Node {
	all := a.catalogues()
	c, has := a.chosenCatalogue()
	names := make([]sheet.Choice, len(all))
	for i, other := range all {
		names[i] = choice(other.Name, other.Name)
	}
	systems := []sheet.Choice{choice("", words.AllSystems)}
	for _, s := range c.Systems() {
		systems = append(systems, choice(s, s))
	}
	return g.Group{
		h.Div(h.ID("catalogue-tools"), h.Class("toolbar"),
			g.If(has, picker(words.Catalogue, "catalogue", "", names, c.Name)),
			g.If(len(systems) > 1, picker(words.System, "catalogue-system", "", systems, a.open.system)),
		),
		a.region("ranking", "", "", func() g.Node {
			if !has {
				return hint(words.NoCatalogue)
			}
			return a.ranking(c)
		}),
		g.If(a.embed == nil, h.Div(h.ID("catalogue-files"), h.H2(g.Text(words.OwnCatalogues)), hint(words.CatalogueHelp), toolbar(
			fileButton(words.ImportCatalogue, "catalogue-import", "", ".json,"+scheduleFiles),
			g.If(has, button(words.SaveCatalogue, "catalogue-template", "")),
			g.If(a.ownCatalogue(c) >= 0, button(words.RemoveCatalogue, "catalogue-remove", "", quiet)),
		))),
	}
}

func (a *App) rank(c catalogue.Catalogue) ([]catalogue.Candidate, error) {
	if !slices.Contains(c.Systems(), a.open.system) {
		a.open.system = ""
	}
	return c.Rank(a.open.bound, a.open.system)
}

func (a *App) ranking(c catalogue.Catalogue) g.Node {
	ranked, err := a.rank(c)
	if err != nil {
		return report.Bullets("warnings", strings.Split(err.Error(), "\n"))
	}
	measure := words.Weight
	if c.Measure == catalogue.Price {
		measure = words.Price
	}
	rows, best := make(g.Group, min(len(ranked), mostProducts)), -1
	for i, p := range ranked[:len(rows)] {
		if best < 0 && p.Verdict == sheet.Pass && a.usable(p) {
			best = i
		}
		use := g.If(a.usable(p), button(words.Use, "product", strconv.Itoa(i), h.ID("product-"+strconv.Itoa(i)), h.Aria("label", words.Use+": "+p.Name)))
		if a.open.Product == productLabel(c, p.Name, p.System) {
			use = h.B(g.Text(words.InUse))
		}
		rows[i] = h.Tr(
			h.Th(g.Attr("scope", "row"), g.Text(p.Name), g.If(p.System != "", h.Div(h.Class("soft fine"), g.Text(p.System)))),
			h.Td(h.Class("number"), g.If(p.Measure > 0, g.Text(a.numbers().Shown(p.Measure, sheet.None)))),
			report.OutcomeCells(p.Verdict, p.Utilisation, p.Reason, false, a.numbers()), h.Td(h.Class("number"), use),
		)
	}
	choose := hint(words.NoProductPasses)
	if best >= 0 {
		choose = toolbar(button(words.ChooseForMe, "product", strconv.Itoa(best), h.ID("choose-for-me"), primary), h.Span(g.Text(ranked[best].Name)))
	}
	headings := []string{words.ProductHeading, "#" + words.Quantity(measure, c.Unit), words.Governing, "#" + words.Utilisation, words.VerdictHeading, "#" + words.Use}
	return g.Group{
		g.If(c.Sample, report.Bullets("warnings", []string{words.SampleWarning})), hint(c.Note), choose,
		scroller(c.Name, report.Grid("products", headings, rows)),
		g.If(len(ranked) > len(rows), hint(words.Fill(words.OfTotal, strconv.Itoa(len(rows)), strconv.Itoa(len(ranked))))),
	}
}

// usable reports whether a product has figures for the case, and changes nothing that an embedding
// page has locked. It may set hidden inputs: a maker hides the figures that its own products give.
func (a *App) usable(p catalogue.Candidate) bool {
	for key, value := range p.Changes {
		if a.locked(key) && !value.Equal(a.open.Inputs[key]) {
			return false
		}
	}
	return p.Changes != nil
}

func productLabel(c catalogue.Catalogue, name, system string) string {
	if system != "" {
		name += ", " + system
	}
	if c.Sample {
		return words.Fill(words.SampleProduct, name)
	}
	return name
}

func (a *App) useProduct(e Event) {
	c, _ := a.chosenCatalogue()
	ranked, _ := a.rank(c) // the ranking shows the error
	i, err := strconv.Atoi(e.Arg)
	if err != nil || i >= len(ranked) || !a.usable(ranked[i]) {
		return
	}
	chosen := withChanges(a.adoptDraft(), ranked[i].Changes)
	chosen.Product = productLabel(c, ranked[i].Name, ranked[i].System)
	a.saveCase(chosen, "")
	a.focus = "show-" + productsTab
}
