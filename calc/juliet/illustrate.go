package juliet

import (
	"math"
	"slices"

	"github.com/spancheck/spancheck/calc/sheet"
)

var stockLengths = [...]float64{1280, 1500, 1680, 1860, 2180, 2450, 2840, 3200, 3400, 3600, 3800, longestStock}

// illustrate adds the bolt table, the handrail's diagrams and the drawing's figures.
func (b *balcony) illustrate(s *sheet.Sheet) {
	s.Table(func() sheet.Table { return b.boltTable(s) })

	i, moment := b.worst(s, func(c loadCase) sheet.Q { return b.rail.moment(s, c, b.design(s, c)) })
	b.diagram(s, sheet.Diagram{Title: "Moment in the handrail", Unit: sheet.KNm, Combination: b.ultimateName(i)}, func(x float64) float64 {
		if loadCase(i) == pointLoad {
			return moment * 2 * x
		}
		return moment * 4 * x * (1 - x)
	})
	j, sag := b.worst(s, func(c loadCase) sheet.Q { return b.rail.sag(s, c, b.size[c]) })
	b.diagram(s, sheet.Diagram{Title: "Deflection of the handrail", Unit: sheet.Mm, Combination: serviceName(j)}, func(x float64) float64 {
		if loadCase(j) == pointLoad {
			return sag * x * (3 - 4*x*x)
		}
		return sag * 3.2 * x * (1 - 2*x*x + x*x*x)
	})

	s.Figure("loads", b.size[lineLoad].V(), b.size[windCase].V(), b.size[infillLoad].V(), b.size[pointLoad].V())
	s.Figure("glass", b.infill.thickness.V(), b.infill.span.V())
	s.Figure("weight", b.lower.weight.V())
	_, force := b.worst(s, func(c loadCase) sheet.Q {
		return endForce(s, c, b.design(s, c), b.share, s.Number(length), b.rail.opening)
	})
	_, below := b.worst(s, func(c loadCase) sheet.Q { return lowerForce(s, c, b.design(s, c), b.share) })
	s.Figure("bracket forces", force, below)
}

// worst finds the load case with the largest effect, without writing steps.
func (b *balcony) worst(s *sheet.Sheet, effect func(loadCase) sheet.Q) (index int, most float64) {
	s.Scratch(func() {
		for i := range caseCount {
			if v := effect(loadCase(i)).V(); v > most {
				index, most = i, v
			}
		}
	})
	return index, most
}

// diagram mirrors a shape that is given for the first half of the span.
func (b *balcony) diagram(s *sheet.Sheet, d sheet.Diagram, half func(share float64) float64) {
	const pieces = 24
	span := b.rail.span.V() / 1000
	curve := make([]sheet.Point, pieces+1)
	for i := range curve {
		x := float64(i) / pieces
		curve[i] = sheet.Point{X: x * span, Y: half(0.5 - math.Abs(x-0.5))}
	}
	d.Supports, d.Curves = []float64{0, span}, [][]sheet.Point{curve}
	s.Diagram(func() sheet.Diagram { return d })
}

func (b *balcony) boltTable(s *sheet.Sheet) sheet.Table {
	t := sheet.Table{
		Title:   "Tension in each handrail bolt, by length. The other checks hold for this case's length only",
		Columns: []string{"Length, mm", "Opening, mm", "Line load, infill load or wind, kN", "With the point load too, kN"},
	}
	lengths := append([]float64{s.Number(length).V()}, stockLengths[:]...)
	slices.Sort(lengths)
	for _, l := range slices.Compact(lengths) {
		bolt := func(c loadCase) sheet.Q {
			return b.end.bolt(s, endForce(s, c, b.design(s, c), b.share, sheet.N(l), sheet.N(l-openingInset)))
		}
		_, all := b.worst(s, bolt)
		_, spread := b.worst(s, func(c loadCase) sheet.Q {
			if c == pointLoad {
				return sheet.N(0)
			}
			return bolt(c)
		})
		t.Rows = append(t.Rows, []sheet.Cell{{Value: l}, {Value: l - openingInset}, {Value: spread}, {Value: all}})
	}
	return t
}
