package juliet

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/siteload"
)

// loadCase is one of the loads, which BS 6180 keeps apart.
type loadCase uint8

const (
	lineLoad loadCase = iota
	windCase
	infillLoad
	pointLoad
	caseCount = int(iota)
)

var caseNames = [...]string{lineLoad: "line load", windCase: "wind", infillLoad: "infill load", pointLoad: "point load"}

type loads struct {
	size    [caseCount]sheet.Q // characteristic, by case
	share   sheet.Q            // the height of infill that each rail carries, in m
	factors combination.Factors

	factorText string
	names      [caseCount]string
}

func characteristicLoads(s *sheet.Sheet, c *class) loads {
	var l loads
	l.size[windCase] = netWind(s)
	s.Section("Barrier loads")
	s.Assume("The line load, the infill load, the point load and wind are separate cases. Each part takes the worst.")
	l.size[lineLoad] = s.Given("q_k", "Line load on the handrail", c.line, sheet.KNPerM, barrierLoads)
	l.size[infillLoad] = s.Given("p_k", "Load spread over the infill", c.infill, sheet.KPa, barrierLoads)
	l.size[pointLoad] = s.Given("P_k", "Point load on the infill", c.point, sheet.KN, barrierLoads)
	l.share = s.Given("h_r", "Height of infill that each rail carries", 0.55, sheet.M, pageRail)
	return l
}

// netWind is the size of the wind: the barrier is as strong inwards as outwards.
func netWind(s *sheet.Sheet) sheet.Q {
	const title, barrierHeight = "Net wind pressure, inwards or outwards", 1.1
	s.Section("Wind")
	if !link.Linked(s) {
		return s.Step("w_k", title, s.Number(windLoad).Abs(), sheet.KPa, pageRail)
	}
	height := s.Given("h_b", "Height of the barrier", barrierHeight, sheet.M, barriers)
	wind := link.Wind(s, siteload.Part{Length: s.Number(length).Over(1000), Height: height})
	return s.Step("w_k", title, wind.Largest(), sheet.KPa, "EN 1991-1-4 5.2")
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

// ultimateName keeps each name, as every check asks for one.
func (l *loads) ultimateName(i int) string {
	if l.factorText == "" {
		l.factorText = sheet.Shown(l.factors.G.V()) + " G + " + sheet.Shown(l.factors.Q.V()) + " × "
	}
	if l.names[i] == "" {
		l.names[i] = l.factorText + caseNames[i] + " (6.10)"
	}
	return l.names[i]
}

func serviceName(i int) string { return serviceNames[i] }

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
