package juliet

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
)

// loadCase is one of the loads, which BS 6180 keeps apart.
type loadCase uint8

const (
	lineLoad loadCase = iota
	windCase
	infillLoad
	pointLoad
)

var (
	allCases  = []loadCase{lineLoad, windCase, infillLoad, pointLoad}
	caseNames = [...]string{lineLoad: "line load", windCase: "wind", infillLoad: "infill load", pointLoad: "point load"}
)

type loads struct {
	cases   []loadCase
	size    [4]sheet.Q // characteristic, by case
	share   sheet.Q    // the height of infill that each rail carries, in m
	factors combination.Factors
}

func characteristicLoads(s *sheet.Sheet, c *class) loads {
	l := loads{cases: allCases}
	if c.point == 0 {
		l.cases = allCases[:infillLoad]
	}
	l.size[windCase] = netWind(s)
	s.Section("Barrier loads")
	s.Assume("The line load, the infill load, the point load and wind are separate cases. Each part takes the worst.")
	l.size[lineLoad] = s.Given("q_k", "Line load on the handrail", c.line, sheet.KNPerM, barrierLoads)
	l.size[infillLoad] = s.Given("p_k", "Load spread over the infill", c.infill, sheet.KPa, barrierLoads)
	l.size[pointLoad] = s.Given("P_k", "Point load on the infill", c.point, sheet.KN, barrierLoads)
	l.share = s.Given("h_r", "Height of infill that each rail carries", 0.55, sheet.M, pageRail)
	return l
}

func netWind(s *sheet.Sheet) sheet.Q {
	s.Section("Wind")
	return s.Step("w_k", "Net wind pressure, inwards or outwards", s.Number(windLoad).Abs(), sheet.KPa, pageRail)
}

func (l *loads) design(s *sheet.Sheet, c loadCase) sheet.Q {
	const clause = "EN 1990 (6.10)"
	load := l.factors.Q.Mul(l.size[c])
	switch c {
	case lineLoad:
		return s.Step("q_d", "Design line load", load, sheet.KNPerM, clause)
	case pointLoad:
		return s.Step("P_d", "Design point load", load, sheet.KN, clause)
	default:
		return s.Step("p_d", "Design pressure on the infill", load, sheet.KPa, clause)
	}
}

func (l *loads) ultimateName(i int) string {
	return sheet.Shown(l.factors.G.V()) + " G + " + sheet.Shown(l.factors.Q.V()) + " × " + caseNames[l.cases[i]] + " (6.10)"
}

func (l *loads) serviceName(i int) string { return serviceNames[l.cases[i]] }

var serviceNames = [...]string{
	lineLoad: "Line load (service)", windCase: "Wind (service)", infillLoad: "Infill load (service)", pointLoad: "Point load (service)",
}

// pick returns the maker's check or value, or its twin for the point load.
func pick[T *sheet.Criterion | *sheet.Output](c loadCase, spread, point T) T {
	if c == pointLoad {
		return point
	}
	return spread
}
