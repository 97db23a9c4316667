package purlin

import (
	"github.com/spancheck/spancheck/calc/coldformed"
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/internal/tagged"
	"github.com/spancheck/spancheck/calc/sheet"
)

// member is one section in its place.
type member struct {
	*resistances
	free restraint
}

// design is a purlin that is rated from its section.
type design struct {
	statics
	members   [2]*member // by kind of span
	span, bay sheet.Q    // in m; a bay lies between two anti-sag rows
	rows      int
	cleat     bool
	// lateral is the free flange's moment in the span and at a support, by kind of span, for k_h·q = 1 kN/m.
	lateral [2]struct{ field, support sheet.Q }
	// down and up are under the same load on every span.
	down, up rating
}

// sectionRatings works out the loads that the purlin can carry.
func sectionRatings(s *sheet.Sheet, l *loads, gammaQ sheet.Q) ratings {
	s.Estimate("The capacity from the section is an estimate: the method has not been confirmed against a complete published " +
		"purlin example. Use the maker's load table where there is one.")
	d := evenlyLoaded(s, struct{}{})
	r := ratings{down: d.down, up: d.up, patterned: d.down, statics: d.statics, unloaded: 1}
	if l.actions&combination.Roof != 0 && d.spans > 1 {
		s.Section("Imposed load span by span")
		r.unloaded = s.Step("μ_Q", "Share of the load that stays on an unloaded span",
			l.down.G.Div(l.down.G.Add(gammaQ.Mul(l.down.Roof))), sheet.None, "EN 1991-1-1 6.2.1").V()
		patterns := d.coefficients(tagged.On(s, "Q"), r.unloaded, ", imposed load")
		r.patterned = d.rate(tagged.On(s, "Q"), &patterns, patterned, "Capacity under imposed load")
	}
	s.Value(resistanceDown, r.down.strength)
	s.Value(resistanceUp, r.up.strength)
	s.Value(resistanceSLS, r.down.service)
	return r
}

// evenlyLoaded is all that does not depend on the loads.
var evenlyLoaded = sheet.Reusable(newDesign)

func newDesign(s *sheet.Sheet, _ struct{}) *design {
	d := &design{statics: newStatics(s), rows: int(s.Number(antiSagRows).V()), cleat: !s.Has(bearing)}
	d.assume(s)

	s.Section("Steel and layout")
	p := coldformed.Profile{
		Z: s.Choice(shape) == "Z", Depth: s.Number(depth), Top: s.Number(topFlange), Bottom: s.Number(bottomFlange), Lip: s.Number(lip),
		Thickness: s.Number(thickness), Coating: s.Number(coating), Radius: s.Number(radius), Yield: s.Number(yield),
		E:       s.Given("E", "Modulus of elasticity", elasticModulus, sheet.MPa, "EN 1993-1-1 3.2.6"),
		Poisson: s.Given("ν", "Poisson's ratio", 0.3, sheet.None, "EN 1993-1-1 3.2.6"),
	}
	d.span = s.Step("l", "Span", s.Number(span).Over(1000), sheet.M, analysis)
	d.bay = s.Step("l_a", "Length of free flange between restraints", d.span.Div(s.Number(antiSagRows).Plus(1)), sheet.M, flangeClause)
	held := readFixing(s)

	inner := d.member(s, &p, &held, "")
	d.members = [2]*member{inner, inner}
	if s.Has(endThickness) && s.Number(endThickness).V() != p.Thickness.V() {
		p.Thickness, p.Tag = s.Number(endThickness), "e"
		end := d.member(s, &p, &held, ", end spans")
		d.members[endSpan], d.endStiffness = end, end.stiffness.V()/inner.stiffness.V()
	}
	d.lateralMoments(s)
	if s.Has(sheetDepth) {
		checkSheeting(s, d.members[endSpan])
	}

	uniform := d.coefficients(tagged.On(s, ""), 1, "")
	d.down = d.rate(tagged.On(s, ""), &uniform, downward, "Capacity down")
	d.up = d.rate(tagged.On(s, "up"), &uniform, uplift, "Capacity up")
	return d
}

func (d *design) assume(s *sheet.Sheet) {
	s.Assume("Sheeting is screwed to the top flange and holds it sideways. The supports keep the section from twisting.")
	s.Assume("The free flange's lateral moment counts whether it is in compression or in tension.")
	if d.cleat {
		s.Assume("Cleats take the reactions from the web, which therefore cannot cripple.")
	}
	if d.spans > 1 {
		s.Assume("Snow and wind load every span alike. Imposed load stands on whichever spans are worst. No moment is redistributed.")
	}
	if d.lap > 0 {
		s.Assume("A lap is taken both as stiff as one section and as stiff as two, and the worse counts. Its sections share the moment by their stiffness.")
	} else if d.spans > 1 {
		s.Assume("The purlin is one unbroken length, or is joined so that it is as strong and stiff as one.")
	}
	if d.shortLaps() {
		s.Warn("Laps of less than 10 % of the span may not be continuous, so the spans are also checked as simply supported.")
	}
}

// member writes one section with its free flange. The part ends its headings.
func (d *design) member(on *sheet.Sheet, p *coldformed.Profile, held *fixing, part string) *member {
	m := &member{resistances: resistancesOf(on, rolled{*p, held.turned, d.cleat, part})}
	s := tagged.On(on, p.Tag)
	s.Heading("Free flange", part)
	m.free = restrain(s, m.resistances, held, d.bay)
	return m
}

// kinds is how many kinds of span the purlin has.
func (d *design) kinds() int {
	if d.spans > 2 {
		return 2
	}
	return 1
}

// inSpan returns the sheet tagged for a kind of span, and the end of its headings.
func (d *design) inSpan(s tagged.Sheet, kind int) (tagged.Sheet, string) {
	switch {
	case d.kinds() == 1:
		return s, ""
	case kind == endSpan:
		return s.And("e"), ", end spans"
	}
	return s.And("i"), ", inner spans"
}
