package timber

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/siteload"
)

// resolved are characteristic line loads on one rib, in kN/m: into the roof, and down its slope.
type resolved struct{ normal, along combination.Loads }

// weather is the snow on plan and the net wind, in kN/m². Suction is a size.
type weather struct {
	snow, exceptional, pressure, suction sheet.Q
	place                                combination.Place
}

type loads struct {
	factors combination.Factors
	// actions are the variable actions that press down and are not zero.
	actions combination.Actions
	// whole are the line loads before they are resolved.
	whole combination.Loads
	// lifted has suction for its wind, and light has only the permanent load that is sure to be there too.
	down, exceptional, lifted, light resolved
}

func (p *panel) weather(s *sheet.Sheet) weather {
	if link.Linked(s) {
		s.Section("Loads from the site")
		area := s.Step("A_w", "Loaded area of one rib", p.span.Mul(s.Number(ribSpacing)).Over(1e6), sheet.M2, "EN 1991-1-4 7.2.1")
		wind := link.Wind(s, siteload.Part{Area: area, Pitch: s.Number(pitch)})
		snow := link.Snow(s, s.Number(pitch))
		return weather{snow.Heavy, snow.Exceptional, wind.Pressure, wind.Suction.Abs(), link.Place(s)}
	}
	return weather{
		snow: s.Number(snowLoad), exceptional: s.Number(exceptionalSnow),
		pressure: s.Number(windPressure), suction: s.Number(windSuction).Abs(),
	}
}

func (p *panel) gather(s *sheet.Sheet) {
	w := p.weather(s)
	if s.Refused() {
		return
	}
	s.Section("Line loads on one rib")
	line := func(symbol, title string, formula sheet.Q) sheet.Q {
		return s.Step(symbol, title, formula, sheet.KNPerM, clauseLoads)
	}
	alpha := s.Number(pitch)
	cos, sin := alpha.Cos(), alpha.Sin()
	resolve := func(symbol, title string, vertical sheet.Q) (normal, along sheet.Q) {
		return line(join(s, symbol, ",⊥"), join(s, title, ", into the roof"), vertical.Mul(cos)),
			line(join(s, symbol, ",∥"), join(s, title, ", down the slope"), vertical.Mul(sin))
	}
	b := s.Step("b", "Loaded width", s.Number(ribSpacing).Over(1000), sheet.M, clauseLoads)
	dead := s.Number(selfWeight).Add(s.Number(deadLoad))
	p.whole.G = line("q_G", "Permanent load", b.Mul(dead))
	p.down.normal.G, p.down.along.G = resolve("q_G", "Permanent load", p.whole.G)
	if imposed := s.Number(imposedLoad); imposed.V() > 0 {
		p.actions |= combination.Roof
		p.whole.Roof = line("q_Q", "Imposed load", b.Mul(imposed))
		p.down.normal.Roof, p.down.along.Roof = resolve("q_Q", "Imposed load", p.whole.Roof)
	}
	if w.snow.V() > 0 {
		p.actions |= combination.Snow
		p.whole.Snow = line("q_S", "Snow, on plan", b.Mul(w.snow))
		p.down.normal.Snow, p.down.along.Snow = resolve("q_S", "Snow", p.whole.Snow.Mul(cos))
	}
	if w.pressure.V() > 0 {
		p.actions |= combination.Wind
		p.whole.Wind = line("q_W", "Wind pressure", b.Mul(w.pressure))
		p.down.normal.Wind = p.whole.Wind
	}
	if w.exceptional.V() > 0 {
		p.exceptional = p.down
		onPlan := line("q_Ad", "Exceptional snow, on plan", b.Mul(w.exceptional))
		p.exceptional.normal.Snow, p.exceptional.along.Snow = resolve("q_Ad", "Exceptional snow", onPlan.Mul(cos))
	}
	removable := s.Number(removableLoad)
	if removable.V() > s.Number(deadLoad).V() {
		s.Refuse(removableLoad, "is a part of dead_kpa, and cannot be more than it")
	}
	if w.suction.V() > 0 {
		p.lifted = p.down
		p.lifted.normal.Wind = line("q_W,up", "Wind suction", b.Mul(w.suction).Neg())
		p.light = p.lifted
		if removable.V() > 0 {
			const title = "Permanent load against uplift"
			p.light.normal.G, p.light.along.G = resolve("q_G,min", title, line("q_G,min", title, b.Mul(dead.Sub(removable))))
		}
	}
	s.Figure("loads", dead.V(), s.Number(imposedLoad).V(), w.snow.V(), w.pressure.V(), w.suction.V())
	p.factors = factors.Factors(s, w.place)
}

// apply returns a combination's load into the roof and down the slope. Wind has no part down the slope.
func (r *resolved) apply(c combination.Combination) (normal, along sheet.Q) {
	normal = c.Apply(r.normal)
	c.Actions &^= combination.Wind
	return normal, c.Apply(r.along)
}
