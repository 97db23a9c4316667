package facade

import (
	"github.com/spancheck/spancheck/calc/beam"
	"github.com/spancheck/spancheck/calc/sheet"
)

// unitStiffness is EI in kNm² for Ix = 1 cm⁴, so that the solver's deflections are in mm·cm⁴.
const unitStiffness = aluminiumModulus * 1e-5

// byFormula reports whether every load is symmetric on one span, so that all the peaks lie at midspan.
func (m *member) byFormula(c loadCase) bool { return m.n == 1 && (m.transom || c.barrier == 0) }

// solve analyses the member with the loads of the case acting together. It returns nil after a refusal.
func (m *member) solve(s *sheet.Sheet, c loadCase) *beam.Solution {
	if c == windAlone && m.underWind != nil {
		return m.underWind
	}
	var spans [mostStoreys]float64
	var room [5 * mostStoreys]beam.Load
	loads, from := room[:0], 0.0
	for i := range m.n {
		spans[i] = m.spans[i].V() / 1000
		to := from + spans[i]
		w, fromTransoms := c.wind*m.wind.V(), 0.0
		for side, pane := range m.panes {
			width := m.loadWidth(side, i).V() / 1000
			if m.trapezoid {
				loads = append(loads, beam.Trapezoid(from, to, width, w*width))
				fromTransoms += w * (pane.V()/2000*spans[i] - width*(spans[i]-width)) / 2
			} else {
				loads = append(loads, beam.Patch(from, to, w*width))
			}
		}
		if m.trapezoid && !m.transom {
			loads = append(loads, beam.Point(from, fromTransoms), beam.Point(to, fromTransoms))
		}
		if h := c.barrier * m.barrier.V(); m.transom {
			loads = append(loads, beam.Uniform(h))
		} else if c.floors.has(i) {
			loads = append(loads, beam.Point(from+s.Number(barrierHeight).V()/1000, h))
		}
		from = to
	}
	solution, err := beam.Beam{Spans: spans[:m.n], EI: unitStiffness}.Solve(loads...)
	if err != nil && !s.Refused() {
		s.Refuse(span, err.Error())
	}
	if c == windAlone {
		m.underWind = solution
	}
	return solution
}

// response is the member under one load case, by formula or from the solver.
type response struct {
	*member
	loadCase
	solution *beam.Solution // nil where formulas serve

	sags  [mostStoreys]float64 // the size of each span's largest, times Ix
	swing float64              // from the furthest in to the furthest out
}

func (m *member) respond(s *sheet.Sheet, c loadCase) response {
	r := response{member: m, loadCase: c}
	if !m.byFormula(c) {
		r.solution = m.solve(s, c)
	}
	return r
}

// trace finds the deflection of every span.
func (r *response) trace() {
	if r.solution == nil {
		return
	}
	var most, least float64
	for i := range r.n {
		extremes := r.solution.Span(beam.Deflection, i)
		r.sags[i] = extremes.Abs()
		most, least = max(most, extremes.Max.Value), min(least, extremes.Min.Value)
	}
	r.swing = most - least
}

// worstSpan returns the span that uses most of its limit.
func (r *response) worstSpan(limits *[mostStoreys]sheet.Q) int {
	worst := 0
	for i := range r.n {
		if r.sags[i]/limits[i].V() > r.sags[worst]/limits[worst].V() {
			worst = i
		}
	}
	return worst
}

// sag returns a span's largest deflection times Ix.
func (r *response) sag(s *sheet.Sheet, storey int) sheet.Q {
	const title = "Largest deflection × Ix"
	switch {
	case r.n > 1:
		return s.Given(numbered(s, "F_", storey), numbered(s, title+" in storey ", storey), r.sags[storey], mmCm4, solver)
	case r.solution != nil:
		return s.Given("F", title, r.sags[0], mmCm4, solver)
	case r.loadCase == windAlone:
		return r.byWind.sag
	}
	return s.Step("F", title, r.combine(r.byWind.sag, r.byBarrier.sag), mmCm4, guideBarrier)
}

// moment returns the size of the largest moment, without the partial factor.
func (r *response) moment(s *sheet.Sheet) sheet.Q {
	if r.solution == nil {
		return r.combine(r.byWind.moment, r.byBarrier.moment)
	}
	return s.Given("M_k", "Largest moment, before the partial factor", r.solution.Range(beam.Moment).Abs(), sheet.KNm, solver)
}
