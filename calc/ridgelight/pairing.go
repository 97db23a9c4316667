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

func (v vector) dot(w vector) float64 { return v.x*w.x + v.y*w.y }

// pairing is a trial in which one side's suction has gone a share of the way to the pressure.
type pairing struct {
	trial int
	side  side
	share float64
	// used is in the scale of the screen's measures.
	used float64
}

// ray is a tested direction of a bracket, as a unit vector, and the capacity that way.
type ray struct {
	vector
	capacity float64
}

// testedDirections are those of bottomAngles, up the slope and outwards.
var testedDirections = func() (all [len(polar{}) - 1]vector) {
	for i := range all {
		all[i].y, all[i].x = math.Sincos(bottomAngles[i] * math.Pi / 180)
	}
	return all
}()

// search finds the worst pairing for the bottom brackets and for the top ones, in that order.
type search struct {
	// swing is the change in the forces as one side goes from suction to pressure.
	swing [2]bracketForces
	// rays are in order of capacity.
	rays  [2][len(testedDirections)]ray
	worst [2]pairing
}

func (h *search) prepare(r *ridge) {
	for _, d := range sides {
		var on [2]vector
		on[d] = vector{r.pressure.horizontal.V() - r.suction.horizontal.V(), r.pressure.vertical.V() - r.suction.vertical.V()}
		r.forcesUnder(on[left], on[right], &h.swing[d])
	}
	cos, sin := r.cos.V(), r.sin.V()
	for n, i := range &r.bounds.weakestFirst {
		v := testedDirections[i]
		for end := range h.rays {
			h.rays[end][n] = ray{vector{v.x*cos - v.y*sin, v.x*sin + v.y*cos}, r.brackets[i]}
			v.x = -v.x // the top bracket is the bottom one's mirror image
		}
	}
}

// include follows each bracket's force while a side under suction swings to pressure.
// It passes over what cannot be worse than the trials that the screen has met.
func (h *search) include(r *ridge, trial int, l *laid, forces *bracketForces, met *screen) {
	k, wind := r.weakeningOf(l.Actions).strength.V(), l.Wind.V()
	for swung := range side(2) {
		if l.wind.on[swung].pressure.V() != r.suction.pressure.V() {
			continue
		}
		for end := range measure(2) {
			for d := range side(2) {
				from, by := forces[end][d], h.swing[swung][end][d]
				to := vector{from.x + wind*by.x, from.y + wind*by.y}
				// The force is largest at one end of its way.
				reach := k * math.Sqrt(max(from.dot(from), to.dot(to))) / met.best[ofBottom+end]
				if reach > h.rays[end][0].capacity {
					h.follow(end, from, to, reach, k, pairing{trial: trial, side: swung})
				}
			}
		}
	}
}

// follow tries each tested direction that a force passes, if its capacity is less than reach.
func (h *search) follow(end measure, from, to vector, reach, k float64, at pairing) {
	for i := range h.rays[end] {
		ray := &h.rays[end][i]
		if ray.capacity >= reach {
			return
		}
		if before, after := ray.cross(from), ray.cross(to); before*after < 0 {
			at.share = before / (before - after)
			at.used = k * (ray.dot(from) + at.share*(ray.dot(to)-ray.dot(from))) / ray.capacity
			// Many pairings tie but for rounding. The last met is the plan's first, and the plainest.
			if at.used > h.worst[end].used*(1-1e-13) {
				h.worst[end] = at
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
