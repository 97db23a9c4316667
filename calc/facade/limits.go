package facade

import "github.com/spancheck/spancheck/calc/sheet"

// setLimits writes the deflection that each span is allowed.
func (m *member) setLimits(s *sheet.Sheet) {
	s.Section("Deflection limits")
	separated, european := s.Choice(profileType) == "thermal-break", s.Choice(limitRule) == "en13830-2015"
	if european && s.Choice(edgeRule) == "none" {
		s.Assume("The glass tolerates the deflection that EN 13830:2015 allows, which can be more than 15 mm.")
	}
	for i, l := range m.spans[:m.n] {
		formula, clause := l.Over(200).Min(sheet.N(15)), guideLimits
		switch {
		case european && separated:
			formula, clause = europeanLimit(l).Min(l.Over(300)), curtainWalls+"; Facade guide §3.1"
		case european:
			formula, clause = europeanLimit(l), curtainWalls
		case separated:
			formula = l.Over(300).Min(sheet.N(15))
		}
		m.limits[i] = m.perSpan(s, i, "f_lim", "Deflection limit", formula, clause)
	}
}

func europeanLimit(l sheet.Q) sheet.Q {
	switch {
	case l.V() <= 3000:
		return l.Over(200)
	case l.V() < 7500:
		return sheet.N(5).Add(l.Over(300))
	}
	return l.Over(250)
}

// perSpan is a step for a limit, which is numbered when there are several spans.
func (m *member) perSpan(s *sheet.Sheet, storey int, symbol, title string, formula sheet.Q, clause string) sheet.Q {
	if m.n > 1 && s.Recording() {
		symbol, title = numbered(s, symbol+",", storey), numbered(s, title+" in storey ", storey)
	}
	return s.Step(symbol, title, formula, sheet.Mm, clause)
}

// glassEdge is the limit on the bow along a pane: one for a given length of edge, or else one a span.
type glassEdge struct {
	checked bool
	limits  [mostStoreys]sheet.Q
}

func (m *member) glassEdge(s *sheet.Sheet) glassEdge {
	const symbol, title = "f_g,lim", "Limit along the glass edge"
	rule := s.Choice(edgeRule)
	e := glassEdge{checked: rule != "none"}
	limit := func(edge sheet.Q) sheet.Q {
		if rule == "insulating" {
			return edge.Over(300).Min(sheet.N(8))
		}
		return edge.Over(200).Min(sheet.N(15))
	}
	switch {
	case s.Has(edgeLength):
		s.Assume("The pane may lie anywhere along the member, so its bow is taken with the largest curvature over its whole edge.")
		e.limits[0] = s.Step(symbol, title, limit(s.Number(edgeLength)), sheet.Mm, guideEdge)
	case e.checked:
		for i, l := range m.spans[:m.n] {
			e.limits[i] = m.perSpan(s, i, symbol, title, limit(l), guideEdge)
		}
	}
	return e
}
