package app

import (
	"bytes"
	"encoding/csv"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/catalogue"
	"github.com/spancheck/spancheck/internal/project"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// catalogues lists those for the open case: the project's, then the built-in ones. An embed has only its host's.
func (a *App) catalogues() []catalogue.Catalogue {
	id := a.open.Calculator
	own := slices.DeleteFunc(slices.Clone(a.project().Catalogues), func(c catalogue.Catalogue) bool { return c.Calculator != id })
	if a.embed != nil {
		return own
	}
	return append(own, catalogue.BuiltIn(id)...)
}

func (a *App) chosenCatalogue() (catalogue.Catalogue, bool) {
	all := a.catalogues()
	if len(all) == 0 {
		return catalogue.Catalogue{}, false
	}
	return all[max(slices.IndexFunc(all, func(c catalogue.Catalogue) bool { return c.Name == a.open.catalogue }), 0)], true
}

func (a *App) chooseCatalogue(e Event) { a.open.catalogue, a.open.system = e.Value, "" }

// ownCatalogue returns the catalogue's place in the project, or -1.
func (a *App) ownCatalogue(c catalogue.Catalogue) int {
	return slices.IndexFunc(a.project().Catalogues, func(own catalogue.Catalogue) bool { return own.Name == c.Name && own.Calculator == c.Calculator })
}

// setByProduct reports whether changing the input makes the case no longer the product that it names.
// If that product is in no catalogue at hand, any change might.
func (a *App) setByProduct(c project.Case, key string) bool {
	if c.Product == "" {
		return false
	}
	known := false
	for _, list := range a.catalogues() {
		for _, p := range list.Products {
			if productLabel(list, p.Name, p.System) != c.Product {
				continue
			}
			if _, sets := p.Inputs[key]; sets {
				return true
			}
			known = true
		}
	}
	return !known
}

func (a *App) importCatalogue(e Event) {
	if project.IsJSONFile(e.Name, e.Data) {
		var c catalogue.Catalogue
		data, err := project.CleanJSON(e.Data)
		if err == nil {
			c, err = catalogue.Parse(data, calc.Find)
		}
		a.addCatalogue(e.Name, c, err)
		return
	}
	calculator := a.open.bound.Calculator
	a.inform(words.Reading)
	a.ask(wire.Request{Op: wire.OpTable, Name: e.Name}, e.Data, func(r wire.Reply, _ []byte) {
		switch {
		case r.Failure != nil:
			a.addCatalogue(e.Name, catalogue.Catalogue{}, r.Failure)
		case r.Table != nil:
			c, err := catalogue.FromTable(strings.TrimSuffix(e.Name, path.Ext(e.Name)), calculator, r.Table.Rows)
			a.addCatalogue(e.Name, c, err)
			for _, note := range r.Table.Notes {
				a.notice.text += "\n" + note.Text
			}
		}
	})
}

// withCatalogue numbers a name that is taken, so that no catalogue replaces another.
func withCatalogue(list []catalogue.Catalogue, c catalogue.Catalogue) []catalogue.Catalogue {
	taken := append(catalogue.BuiltIn(c.Calculator), list...)
	clashes := func(other catalogue.Catalogue) bool { return other.Name == c.Name && other.Calculator == c.Calculator }
	for n, name := 2, c.Name; slices.ContainsFunc(taken, clashes); n++ {
		c.Name = words.Fill(words.NumberedName, name, strconv.Itoa(n))
	}
	return append(slices.Clip(list), c)
}

func (a *App) addCatalogue(file string, c catalogue.Catalogue, err error) {
	if err != nil {
		a.warn(words.Fill(words.NotOpened, file, err.Error()))
		return
	}
	p := a.project()
	p.Catalogues = withCatalogue(p.Catalogues, c)
	c = p.Catalogues[len(p.Catalogues)-1]
	a.save(p, "")
	a.open.catalogue = c.Name
	a.inform(words.Fill(words.CatalogueAdded, c.Name, calc.Find(c.Calculator).Title))
}

func (a *App) removeCatalogue(Event) {
	c, _ := a.chosenCatalogue()
	if p, i := a.project(), a.ownCatalogue(c); i >= 0 {
		p.Catalogues = slices.Delete(slices.Clone(p.Catalogues), i, i+1)
		a.save(p, "")
		a.deleted(c.Name)
	}
}

func (a *App) saveCatalogue(Event) {
	c, _ := a.chosenCatalogue()
	out := bytes.NewBufferString(byteOrderMark)
	err := csv.NewWriter(out).WriteAll(c.Table(a.open.bound.Calculator))
	a.download(c.Name, ".csv", csvType, out.Bytes(), err)
}
