package ridgelight

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// A site gives only the range of the wind on a side. Its ends are not always the worst for a
// bracket, whose capacity curve has notches: suction on one side with near calm on the other can
// be a quarter worse. Between two tested directions the curve is convex, and a bracket's force
// is linear in the wind. So the worst is either at the ends of both ranges, or has one side at an
// end and the force in a tested direction, where its straight way grazes a notch. The search
// below tries every such point.

func (v vector) cross(w vector) float64 { return v.x*w.y - v.y*w.x }

func (v vector) dot(w vector) float64 { return v.x*w.x + v.y*w.y }

// corner is a tested direction, as a unit vector, and the capacity that way.
type corner struct {
	vector
	capacity float64
	// before and after are the capacity's rates of change on either side, as shares of it for each radian.
	before, after float64
}

func (p *polar) corners() (all [len(polar{}) - 1]corner) {
	const radian = math.Pi / 180
	rate := func(i int) float64 { return (p[i+1] - p[i]) / (bottomAngles[i+1] - bottomAngles[i]) / radian }
	for i := range all {
		sin, cos := math.Sincos(bottomAngles[i] * radian)
		all[i] = corner{vector{cos, sin}, p[i], rate((i+len(all)-1)%len(all)) / p[i], rate(i) / p[i]}
	}
	return all
}

// peaks reports whether the utilisation is at a peak as a force that changes by way passes the
// corner: up to there the force outgrows the capacity, and beyond it the capacity outgrows the force.
func (c *corner) peaks(way vector) bool {
	const margin = 1e-6 // for rounding
	rate := c.dot(way) / c.cross(way)
	return rate >= c.before-margin && rate <= c.after+margin
}

// notch is a corner at which a bracket is at a peak as one side goes from suction to pressure.
type notch struct {
	corner
	end measure
	// far is 1 if the bracket is on the other side.
	far side
	// The force changes by so much across the corner's direction and along it, without the wind's factor.
	across, along float64
}

// pairing is a trial in which one side's suction has gone a share of the way to the pressure.
type pairing struct {
	trial
	side  side
	share float64
	// used is in the scale of the screen's measures.
	used float64
}

// search finds the worst pairing for the bottom brackets and for the top ones, in that order.
type search struct {
	notches []notch
	worst   [2]pairing
}

// notches appends those that the site's range of wind can reach. With typed loads there are none.
func (r *ridge) notches(list []notch) []notch {
	if r.pressure.pressure.V() <= r.suction.pressure.V() {
		return list
	}
	// The frame is symmetric, so the left side stands for either.
	var ways bracketForces
	swing := vector{r.pressure.horizontal.V() - r.suction.horizontal.V(), r.pressure.vertical.V() - r.suction.vertical.V()}
	new(r.bare()).solve(swing, vector{}, &ways)
	for i := range r.bounds.corners {
		c := &r.bounds.corners[i]
		for end := range measure(len(ways)) {
			for far, way := range &ways[end] {
				if c.peaks(way) {
					list = append(list, notch{*c, end, side(far), c.cross(way), c.dot(way)})
				}
			}
		}
	}
	return list
}

// include follows the forces of the trial just ranked while the wind, with its factor, swings on one side.
func (h *search) include(t trial, swung side, wind float64, ranked *ranking) {
	for i := range h.notches {
		n := &h.notches[i]
		from := ranked.forces[n.end][swung^n.far]
		before := n.cross(from)
		if after := before + wind*n.across; before*after < 0 {
			share := before / (before - after)
			used := ranked.k * (n.dot(from) + share*wind*n.along) / n.capacity
			// Many pairings tie but for rounding. The last met is the plan's first, and the plainest.
			if used > h.worst[n.end].used*(1-1e-13) {
				h.worst[n.end] = pairing{t, swung, share, used}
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

		t := found.trial
		on := r.wind.list[t.wind].on
		on[found.side] = r.windLoad(s, tag, title, between)
		t.wind, t.wanted = r.wind.n+uint8(end), everything
		r.wind.list[t.wind] = pattern{name, on}
		p.trials = append(p.trials, t)
	}
}
