package juliet

import "github.com/spancheck/spancheck/calc/sheet"

const (
	aluminiumModulus = 70000 // N/mm²
	makersStrength   = 130   // N/mm², alloy 6063 T5
	longestStock     = 4100  // mm
	bracketsInset    = 50    // mm, length less span
	openingInset     = 260   // mm, length less opening
)

// rail is the handrail, simply supported on its two brackets.
type rail struct {
	span, opening, share sheet.Q
	modulus, inertia     sheet.Q
	capacity, limit      sheet.Q
}

func newRail(s *sheet.Sheet, l *loads) rail {
	s.Section("Handrail")
	r := rail{
		span:    s.Step("L", "Span between the brackets", s.Number(length).Minus(bracketsInset), sheet.Mm, pageLayout),
		opening: s.Step("l_o", "Clear opening", s.Number(length).Minus(openingInset), sheet.Mm, pageLayout),
		share:   l.share,
	}
	var w, strength, shape sheet.Q
	if kind := s.Choice(handrail); kind == "custom" {
		s.Assume("The handrail of your own section sits on the maker's brackets and screws, and does not twist or buckle.")
		r.modulus, r.inertia = s.Number(railElasticity), s.Number(railInertia)
		w, strength, shape = s.Number(railModulus), s.Number(railStrength), s.Number(railShape)
	} else {
		inertia, elastic := 87.0, 14.448
		if kind == "reinforced" {
			inertia, elastic = 138, 22.908
		}
		if s.Number(length).V() > longestStock {
			s.Warn("The maker's longest handrail is 4100 mm. The checks assume one piece, without a joint.")
		}
		r.modulus = s.Given("E", "Modulus of elasticity", aluminiumModulus, sheet.MPa, pageRail)
		r.inertia = s.Given("I", "Second moment of area", inertia, sheet.Cm4, pageRail)
		w = s.Given("W_el", "Elastic section modulus", elastic, sheet.Cm3, pageRail)
		strength = s.Given("f_o", "Proof stress of alloy 6063 T5", makersStrength, sheet.MPa, pageRail)
		shape = s.Given("α", "Shape factor", 1.2, sheet.None, pageRail)
	}
	gamma := s.Given("γ_M1", "Partial factor of the handrail", 1.1, sheet.None, aluminium)
	r.capacity = s.Step("M_Rd", "Moment capacity", shape.Mul(w).Mul(strength).Div(gamma.Times(1000)), sheet.KNm, aluminium)
	r.limit = s.Given("δ_lim", "Limit on the movement of any point", 25, sheet.Mm, barriers)
	s.Value(spanValue, r.span)
	s.Value(openingValue, r.opening)
	s.Value(railCapacityValue, r.capacity)
	r.longestSpan(s, l)
	return r
}

func (r *rail) longestSpan(s *sheet.Sheet, l *loads) {
	pressure := l.size[windCase].Max(l.size[infillLoad])
	q := s.Step("q_max", "Largest service load along the handrail", l.size[lineLoad].Max(r.share.Mul(pressure)), sheet.KNPerM, pageRail)
	bending := s.Step("L_M", "Span that bending allows", r.capacity.Times(8).Div(l.factors.Q.Mul(q)).Sqrt().Times(1000), sheet.Mm, pageRail)
	stiffness := r.limit.Times(384).Mul(r.modulus).Mul(r.inertia).Div(q.Times(5))
	sag := s.Step("L_δ", "Span that deflection allows", stiffness.Pow(0.25).Times(10), sheet.Mm, pageRailSag)
	s.Value(maxSpanValue, s.Step("L_max", "Longest span", bending.Min(sag), sheet.Mm, pageRailSag))
}

// along is the load on a metre of rail: the line load itself, or the rail's share of a pressure.
func (r *rail) along(s *sheet.Sheet, c loadCase, load sheet.Q, symbol string) sheet.Q {
	if c == lineLoad {
		return load
	}
	return s.Step(symbol, "Load along each rail", load.Mul(r.share), sheet.KNPerM, pageRail)
}

// moment takes a point load at the top of the glass, at midspan.
func (r *rail) moment(s *sheet.Sheet, c loadCase, load sheet.Q) sheet.Q {
	const title = "Moment at the handrail's midspan"
	if c == pointLoad {
		return s.Step("M_Ed", title, load.Mul(r.span.Over(1000)).Over(4), sheet.KNm, statics)
	}
	return s.Step("M_Ed", title, r.along(s, c, load, "q_r,d").Mul(r.span.Over(1000).Sq()).Over(8), sheet.KNm, pageRail)
}

func (r *rail) bending(s *sheet.Sheet, c loadCase, load sheet.Q) {
	s.Check(pick(c, railBending, railBendingPoint), r.moment(s, c, load), r.capacity)
}

func (r *rail) sag(s *sheet.Sheet, c loadCase, load sheet.Q) sheet.Q {
	if c == pointLoad {
		formula := load.Mul(r.span.Pow(3)).Div(r.modulus.Times(48).Mul(r.inertia)).Over(10)
		return s.Step("δ_r", "Deflection of the handrail, with the load on it", formula, sheet.Mm, statics)
	}
	formula := r.along(s, c, load, "q_r").Times(5).Mul(r.span.Over(10).Pow(4)).Div(r.modulus.Times(384).Mul(r.inertia))
	return s.Step("δ_r", "Deflection of the handrail", formula, sheet.Mm, pageRailSag)
}

// deflection leaves the point load to the check of glass and rail together.
func (r *rail) deflection(s *sheet.Sheet, c loadCase, load sheet.Q) sheet.Q {
	sag := r.sag(s, c, load)
	if c != pointLoad {
		s.Value(railDeflectionValue, sag)
		s.Check(railDeflection, sag, r.limit)
	}
	return sag
}
