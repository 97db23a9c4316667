package juliet

import (
	"github.com/spancheck/spancheck/calc/glass"
	"github.com/spancheck/spancheck/calc/sheet"
)

// infill is the glass, which spans one way from rail to rail.
type infill struct {
	material      glass.Material
	laminate      glass.Laminate
	laminated     bool
	barrier, wind glass.Duration

	thickness, span, strip, modulus, limit sheet.Q
}

func newInfill(s *sheet.Sheet, c *class) infill {
	s.Section("Glass")
	s.Assume("The glass is simply supported by both rails, and a strip 300 mm wide carries the point load.")
	g := infill{laminated: s.Choice(makeUp) == "laminated", barrier: barrierLasts(s, c), wind: windLasts(s)}
	kind := glass.Toughened
	if s.Choice(treatment) == "heat-strengthened" {
		kind = glass.HeatStrengthened
	}
	if kind == glass.HeatStrengthened && !g.laminated {
		s.Warn("Monolithic heat-strengthened glass breaks into large shards. It is not the safety glass that a barrier needs: laminate it.")
	}
	g.material = glass.NewMaterial(s, kind, finish(s), annealedFactor(s, kind == glass.Toughened && !g.laminated))
	if g.laminated {
		h1, h2, between := s.Number(ply1), s.Number(ply2), s.Number(interlayer)
		g.thickness = s.Step("t", "Thickness of the laminate, all weighed as glass", h1.Add(between).Add(h2), sheet.Mm, "EN 16612")
		g.laminate = glass.NewLaminate(s, h1, h2, between, glass.Family(s.Choice(family)[0]-'0'))
	} else {
		g.thickness = s.Number(thickness)
	}
	g.modulus = s.Given("E_g", "Modulus of elasticity of glass", glass.Modulus, sheet.MPa, "EN 16612")
	g.span = s.Given("L_g", "Span of the glass", 1000, sheet.Mm, pageGlass)
	g.strip = s.Given("b_P", "Strip that carries the point load", 300, sheet.Mm, pageGlass)
	g.limit = s.Step("δ_g,lim", "Limit on the glass's own deflection", g.span.Over(65), sheet.Mm, barriers)
	return g
}

func annealedFactor(s *sheet.Sheet, makersGlass bool) sheet.Q {
	const title = "Partial factor of annealed glass"
	switch {
	case s.Has(gammaAnnealed):
		return s.Number(gammaAnnealed)
	case makersGlass:
		return s.Given(gammaAnnealed.Symbol, title, 1.6, sheet.None, "IStructE glass guide")
	}
	return s.Given(gammaAnnealed.Symbol, title, 1.8, sheet.None, "EN 16612")
}

func finish(s *sheet.Sheet) glass.Surface {
	switch s.Choice(surface) {
	case "patterned":
		return glass.Patterned
	case "enamelled":
		return glass.Enamelled
	}
	return glass.Float
}

func barrierLasts(s *sheet.Sheet, c *class) glass.Duration {
	if chosen := s.Choice(barrierDuration); chosen == "crowd" || (chosen == "auto" && c.crowd) {
		return glass.Crowd
	}
	return glass.Barrier
}

func windLasts(s *sheet.Sheet) glass.Duration {
	switch s.Choice(windDuration) {
	case "gust":
		return glass.Gust
	case "warm-gust":
		return glass.WarmGust
	case "storm":
		return glass.Storm
	}
	return glass.Barrier
}

func (g *infill) duration(c loadCase) glass.Duration {
	if c == windCase {
		return g.wind
	}
	return g.barrier
}

const perMetre = "kNm/m"

func (g *infill) bending(s *sheet.Sheet, c loadCase, load sheet.Q) {
	strength := g.material.Strength(s, g.duration(c))
	s.LeastValue(glassStrengthValue, strength)
	t := g.thickness
	if g.laminated {
		t = g.laminate.StressThickness(s, g.duration(c))
	}
	w := s.Step("W_g", "Section modulus of a metre of glass", t.Sq().Times(1000).Over(6), "mm³/m", pageGlass)
	capacity := s.Step("m_Rd", "Moment capacity of the glass", strength.Mul(w).Div(s.Literal(10).Pow(6)), perMetre, pageGlass)
	if c != pointLoad {
		s.Check(glassBending, s.Step("m_Ed", "Moment in the glass", load.Mul(g.span.Over(1000).Sq()).Over(8), perMetre, pageGlass), capacity)
		return
	}
	moment := s.Step("M_g", "Moment with the load at mid-height", load.Mul(g.span.Over(1000)).Over(4), sheet.KNm, pageGlass)
	s.Check(glassBending, moment, s.Step("M_g,Rd", "Moment capacity of the strip", capacity.Mul(g.strip.Over(1000)), sheet.KNm, pageGlass))
}

// deflection checks and returns the sag of the glass between its rails.
func (g *infill) deflection(s *sheet.Sheet, c loadCase, load, barrierLimit sheet.Q) sheet.Q {
	t := g.thickness
	if g.laminated {
		t = g.laminate.DeflectionThickness(s, g.duration(c))
	}
	var formula sheet.Q
	if c == pointLoad {
		inertia := s.Step("I_P", "Second moment of area of the strip", g.strip.Mul(t.Pow(3)).Over(12), sheet.Mm4, pageGlassSag)
		formula = load.Times(1000).Mul(g.span.Pow(3)).Div(g.modulus.Times(48).Mul(inertia))
	} else {
		inertia := s.Step("I_g", "Second moment of area of a metre of glass", t.Pow(3).Times(1000).Over(12), "mm⁴/m", pageGlassSag)
		formula = load.Times(5).Mul(g.span.Pow(4)).Div(g.modulus.Times(384).Mul(inertia))
	}
	sag := s.Step("δ_g", "Deflection of the glass between its rails", formula, sheet.Mm, pageGlassSag)
	s.Check(glassDeflection, sag, barrierLimit)
	s.Check(glassSpanRatio, sag, g.limit)
	return sag
}
