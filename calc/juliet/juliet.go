// Package juliet checks a glazed Juliet balcony to BS 6180: handrail, screws, brackets, bolts and glass.
package juliet

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator is the Juliet balcony calculator.
var Calculator = &sheet.Calculator{
	ID:      "juliet",
	Title:   "Juliet balcony",
	Summary: "A glazed barrier across an opening: handrail, brackets, bolt forces and glass.",
	Basis: []string{
		"Balconette, structural calculations for Aerofoil Juliet balconies, JULB2NB080719 (July 2019)",
		"BS 6180:2011", "EN 1990", "EN 1999-1-1", "EN 16612:2019", "IStructE, Structural use of glass in buildings, 2nd edition",
	},
	Scope: []string{
		"A handrail on two wall brackets, 1100 mm above the floor, and glass that spans 1 m from it to a lower rail on brackets.",
		"The line, infill and point loads of the occupancy class, and wind, each on its own.",
	},
	NotChecked: []string{
		"The wall, the bolts in shear, and the bolts in tension unless their safe load is given.",
		"Impact, containment and the state of the glass after breakage; the grip of the rails on the glass.",
		"The lower rail between its brackets, vertical load on the handrail, and the barrier's height and gaps.",
	},
	Examples: examples,
	Form:     form,
	Run:      run,
}

// balcony is the parts with their resistances, and the loads on them.
type balcony struct {
	loads
	rail   rail
	end    railEnd
	lower  lowerBracket
	infill infill
}

func run(s *sheet.Sheet) {
	c := classOf(s.Choice(occupancy))
	if c.refusal != "" {
		s.Refuse(occupancy, c.refusal)
		return
	}
	var b balcony
	b.loads = characteristicLoads(s, c)
	b.factors = factors.Factors(s, link.Place(s))
	if s.Refused() {
		return
	}
	if b.factors.Q.V() < 1.5 {
		s.Warn("With a load factor under 1.5, the bolt forces hold less than the 50 % increase that BS 6180 recommends for fixings.")
	}
	b.rail = newRail(s, &b.loads)
	b.infill = newInfill(s, c)
	metal := newBracketMetal(s)
	b.end = newRailEnd(s, metal)
	b.lower = newLowerBracket(s, metal, b.infill.thickness, b.factors.G)

	s.Each(caseCount, b.ultimateName, func(i int) { b.strength(s, loadCase(i)) })
	s.Each(caseCount, serviceName, func(i int) { b.deflection(s, loadCase(i)) })
	if s.Recording() {
		b.illustrate(s)
	}
}

// strength checks every part that one load reaches.
func (b *balcony) strength(s *sheet.Sheet, c loadCase) {
	s.Section("Strength of the handrail and its fixings")
	load := b.design(s, c)
	b.rail.bending(s, c, load)
	b.end.check(s, c, endForce(s, c, load, b.share, s.Number(length), b.rail.opening))
	if c == lineLoad {
		return
	}
	s.Section("Strength of the lower bracket")
	b.lower.check(s, c, lowerForce(s, c, load, b.share))
	s.Section("Strength of the glass")
	b.infill.bending(s, c, load)
}

// deflection adds up what one load does to the rail and to the glass. Loads never act together.
func (b *balcony) deflection(s *sheet.Sheet, c loadCase) {
	s.Section("Deflection")
	load := b.size[c]
	total := b.rail.deflection(s, c, load)
	switch c {
	case infillLoad, windCase:
		total = movementUnderPressure(s, total, b.infill.deflection(s, c, load, b.rail.limit))
	case pointLoad:
		total = movementUnderPoint(s, total, b.infill.deflection(s, c, load, b.rail.limit))
	case lineLoad:
	}
	s.Value(totalValue, total)
	s.Check(totalDeflection, total, b.rail.limit)
}
