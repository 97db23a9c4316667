package beam

import (
	"math"
	"slices"
)

// Effect is a quantity that varies along a beam.
type Effect uint8

// Moment is in kNm, Shear in kN and Deflection in mm.
const (
	Moment Effect = iota
	Shear
	Deflection
)

// Peak is a value and the place where it occurs.
type Peak struct{ At, Value float64 }

// Range is the least and the greatest of an effect, with their signs.
type Range struct{ Min, Max Peak }

// Abs returns the largest size.
func (r Range) Abs() float64 { return max(-r.Min.Value, r.Max.Value) }

func emptyRange() Range { return Range{Peak{Value: math.Inf(1)}, Peak{Value: math.Inf(-1)}} }

func unknownRange() Range { return Range{Peak{Value: math.NaN()}, Peak{Value: math.NaN()}} }

func (r *Range) include(p Peak) {
	// NaN must spread, not hide behind a number.
	unknown := math.IsNaN(p.Value)
	if p.Value < r.Min.Value || unknown {
		r.Min = p
	}
	if p.Value > r.Max.Value || unknown {
		r.Max = p
	}
}

// Solution is a beam's response to one set of loads. It never changes.
type Solution struct {
	pieces     []piece
	nodes      []float64 // the ends of the spans
	reactions  []float64 // at the nodes
	start, end Fixity
	near       float64
}

func (s *Solution) length() float64 { return s.nodes[len(s.nodes)-1] }

// Supports returns the places of the supports. A free end is not one.
func (s *Solution) Supports() []float64 { return slices.Clone(s.supported(s.nodes)) }

// Reactions returns the force at each of the supports.
func (s *Solution) Reactions() []float64 { return slices.Clone(s.supported(s.reactions)) }

func (s *Solution) supported(atNodes []float64) []float64 {
	if s.start == Free {
		atNodes = atNodes[1:]
	}
	if s.end == Free {
		atNodes = atNodes[:len(atNodes)-1]
	}
	return atNodes
}

// At returns an effect at x, or NaN off the beam. Where the shear jumps it is the value just after x.
func (s *Solution) At(e Effect, x float64) float64 { return s.beside(e, x, 1) }

// Before is [Solution.At], but where the shear jumps it is the value just before x.
func (s *Solution) Before(e Effect, x float64) float64 { return s.beside(e, x, -1) }

func (s *Solution) beside(e Effect, x, side float64) float64 {
	if !s.covers(x, x) {
		return math.NaN()
	}
	p := &s.pieces[s.holding(x+2*side*s.near)]
	switch t := x - p.x; e {
	case Moment:
		return p.momentAt(t)
	case Shear:
		return p.shearAt(t)
	default:
		return new(p.curve(e)).at(t)
	}
}

func (s *Solution) covers(from, to float64) bool {
	return from >= -s.near && to >= from-s.near && to <= s.length()+s.near
}

// Range returns the true extremes of an effect over the whole beam.
func (s *Solution) Range(e Effect) Range { return s.Between(e, 0, s.length()) }

// Span returns the true extremes in one span, counted from 0, or NaN if there is no such span.
func (s *Solution) Span(e Effect, i int) Range {
	if i < 0 || i >= len(s.nodes)-1 {
		return unknownRange()
	}
	return s.Between(e, s.nodes[i], s.nodes[i+1])
}

// Between returns the true extremes from one place to another, or NaN off the beam.
func (s *Solution) Between(e Effect, from, to float64) Range {
	if !s.covers(from, to) {
		return unknownRange()
	}
	r := emptyRange()
	first := s.holding(from + 2*s.near)
	for i := first; i < len(s.pieces) && (i == first || s.pieces[i].x < to-2*s.near); i++ {
		p := &s.pieces[i]
		low, high := max(from-p.x, 0), min(to-p.x, p.length)
		curve := p.curve(e)
		slope := curve.derivative()
		turns, n := slope.crossings(low, high)
		r.include(Peak{p.x + low, curve.at(low)})
		for _, t := range turns[:n] {
			r.include(Peak{p.x + t, curve.at(t)})
		}
		r.include(Peak{p.x + high, curve.at(high)})
	}
	return r
}

// Scaled returns the solution for k times the loads, without solving again.
func (s *Solution) Scaled(k float64) *Solution {
	scaled := *s
	scaled.pieces, scaled.reactions = slices.Clone(s.pieces), slices.Clone(s.reactions)
	for i := range scaled.reactions {
		scaled.reactions[i] *= k
	}
	for i := range scaled.pieces {
		p := &scaled.pieces[i]
		p.q, p.rise, p.force = k*p.q, k*p.rise, k*p.force
		p.shear, p.moment, p.slope, p.deflection = k*p.shear, k*p.moment, k*p.slope, k*p.deflection
	}
	return &scaled
}
