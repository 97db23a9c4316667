package solve

import (
	"cmp"
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// grid numbers the multiples of an input's step, so that the search works in
// whole numbers and needs no rounding afterwards.
type grid struct {
	first, last int64
	// The step is units/scale, both whole, so that 3 steps of 0.1 give exactly 0.3.
	units, scale float64
	// sign is that of the value where only its size counts, and otherwise 1.
	sign float64
}

// noise is the part of a step within which a number counts as lying on the grid.
const noise = 1e-6

func newGrid(in *sheet.Input, step, present float64) grid {
	step = cmp.Or(step, in.Step, 0.01)
	if in.Whole {
		step = math.Ceil(step)
	}
	g := grid{scale: 1, sign: 1}
	for g.scale < 1e9 && math.Round(step*g.scale)/g.scale != step {
		g.scale *= 10
	}
	g.units = math.Round(step * g.scale)
	least, most := in.Min, in.Max
	if in.EitherSign {
		if (present < 0 && least < 0) || most <= 0 {
			g.sign, least, most = -1, -most, -least
		}
		least = max(least, 0)
	}
	g.first, g.last = int64(math.Ceil(least/step-noise)), int64(math.Floor(most/step+noise))
	return g
}

func (g grid) value(n int64) float64 {
	if n == 0 {
		return 0 // not -0
	}
	return g.sign * float64(n) * g.units / g.scale
}

// index returns the grid point next to v, on the given side if v lies between two.
func (g grid) index(v float64, side int) int64 {
	steps := g.sign * v * g.scale / g.units
	n := int64(math.Floor(steps + noise))
	if side > 0 {
		n = int64(math.Ceil(steps - noise))
	}
	return min(max(n, g.first), g.last)
}

// ladder returns the points that a scan tries, in order: at most a twentieth of
// the range apart, and closer towards zero, where the jobs in a generous range lie.
func (g grid) ladder() []int64 {
	width := g.last - g.first
	finest, coarsest := max(width/1000, 1), max(width/20, 1)
	points := make([]int64, 0, 64)
	for n := g.first; n < g.last; {
		points = append(points, n)
		next := n + min(max(n/4, -n/5, finest), coarsest)
		if n < 0 {
			next = min(next, 0)
		}
		n = next
	}
	return append(points, g.last)
}
