package ridgelight

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// A site gives only the range of the wind on a side. Its ends are not always the worst for a
// bracket, whose capacity curve has notches: suction on one side with near calm on the other can
// be a quarter worse. Between two tested directions the curve is convex, and a bracket's force
// is linear in the wind. So the worst is either at the ends of both ranges, or has one side at an
// end and the force in a tested direction. The search below tries every such point.

func (v vector) cross(w vector) float64 { return v.x*w.y - v.y*w.x }

// pairing is a trial in which one side's suction has gone a share of the way to the pressure.
type pairing struct {
	trial int
	side  side
	share float64
	// used is in the scale of the screen's measures.
	used float64
}

// search finds the worst pairing for the bottom brackets and for the top ones, in that order.
type search struct {
	// swing is the change in the forces as one side goes from suction to pressure.
	swing [2]bracketForces
	// rays point in the tested directions, and are as long as the capacity's inverse.
	rays  [2][len(polar{}) - 1]vector
	worst [2]pairing
}

func (h *search) prepare(r *ridge, c *screen) {
	for _, d := range sides {
		c.add(&h.swing[d], d, vector{r.pressure.horizontal.V() - r.suction.horizontal.V(), r.pressure.vertical.V() - r.suction.vertical.V()})
	}
	for end := range h.rays {
		for i := range h.rays[end] {
			angle, capacity := r.brackets.tested(end == 1, i)
			sin, cos := math.Sincos((angle + r.pitch.V()) * math.Pi / 180)
			h.rays[end][i] = vector{cos / capacity, sin / capacity}
		}
	}
}

// include follows each bracket's force while a side under suction swings to pressure.
func (h *search) include(r *ridge, trial int, l *laid, forces *bracketForces) {
	k := r.weakeningOf(l.Actions).strength.V()
	for _, swung := range sides {
		if l.wind == nil || l.wind.on[swung].pressure.V() != r.suction.pressure.V() {
			continue
		}
		for end := range h.rays {
			for _, d := range sides {
				from, by := forces[end][d], h.swing[swung][end][d]
				by = vector{by.x * l.Wind.V(), by.y * l.Wind.V()}
				for _, ray := range &h.rays[end] {
					share := ray.cross(from) / by.cross(ray)
					if !(share > 0 && share < 1) {
						continue
					}
					used := ((from.x+share*by.x)*ray.x + (from.y+share*by.y)*ray.y) * k
					if used > h.worst[end].used {
						h.worst[end] = pairing{trial, swung, share, used}
					}
				}
			}
		}
	}
}

// extend adds to the plan each pairing that is worse than all that its bracket has met.
func (h *search) extend(s *sheet.Sheet, r *ridge, p *plan, met *screen) {
	for end, found := range h.worst {
		tag, name, sofar := ",1", "worst wind for the bottom bracket", met.best[ofBottom]
		if end == 1 {
			tag, name, sofar = ",2", "worst wind for the top bracket", met.best[ofTop]
		}
		if found.used <= sofar {
			continue
		}
		s.Section("Wind between suction and pressure")
		share := s.Given(join(s, "x", tag), join(s, "Share of the way from suction to pressure, ", name), found.share, sheet.None, clauseBrackets)
		low, high := r.suction.pressure, r.pressure.pressure
		title := found.side.pick("Wind, left", "Wind, right")
		between := s.Step(join(s, "w_x", tag), title, low.Add(share.Mul(high.Sub(low))), sheet.KPa, clauseBrackets)

		t := p.trials[found.trial]
		on := r.wind.list[t.wind].on
		on[found.side] = r.windLoad(s, tag, title, between)
		t.wind, t.wanted = r.wind.n+uint8(end), everything
		r.wind.list[t.wind] = pattern{name, on}
		p.trials = append(p.trials, t)
	}
}
