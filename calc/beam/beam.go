package beam

import (
	"errors"
	"math"
)

// Beam is a row of spans with a support between each pair.
type Beam struct {
	Spans []float64
	// Start and End say how the two ends are held. A Free end makes its span a cantilever.
	Start, End Fixity
	// EI is the bending stiffness wherever no stretch gives another.
	EI float64
	// Stretches have a stiffness of their own. Where they overlap, the last counts.
	Stretches []Stretch
	// Hinges are the places that carry no moment.
	Hinges []float64
}

// Fixity is how an end of the beam is held.
type Fixity uint8

// The zero value is Pinned.
const (
	Pinned Fixity = iota
	Fixed
	Free
)

// Stretch is a part of a beam with its own stiffness, such as a lap.
type Stretch struct{ From, To, EI float64 }

// Load is one load on a beam. The zero value is no load.
type Load struct {
	kind       loadKind
	from, to   float64
	start, end float64 // intensities, or a point load's force
	ramp       float64
}

type loadKind uint8

const (
	wholeLength loadKind = iota
	linear
	trapezoid
	point
)

// Uniform is q kN/m on the whole beam.
func Uniform(q float64) Load { return Load{start: q, end: q} }

// Patch is q kN/m on a part of the beam.
func Patch(from, to, q float64) Load { return Linear(from, to, q, q) }

// Linear varies from qFrom to qTo kN/m over a part of the beam.
func Linear(from, to, qFrom, qTo float64) Load {
	return Load{kind: linear, from: from, to: to, start: qFrom, end: qTo}
}

// Trapezoid rises from nothing at both its ends, over the length ramp, to q kN/m.
// A ramp of half its length makes a triangle.
func Trapezoid(from, to, ramp, q float64) Load {
	return Load{kind: trapezoid, from: from, to: to, ramp: ramp, start: q, end: q}
}

// Point is a force in kN.
func Point(at, force float64) Load { return Load{kind: point, from: at, to: at, start: force} }

// ErrMechanism is the error for a beam that can move without bending.
var ErrMechanism = errors.New("the beam is a mechanism: it has too many hinges or too few supports")

var (
	errSpans     = errors.New("a beam needs at least one span, and each must have a positive length")
	errFixity    = errors.New("an end of the beam is not pinned, fixed or free")
	errStiffness = errors.New("the beam's stiffness must be a positive number")
	errStretch   = errors.New("a stretch must run forwards and lie on the beam")
	errHinge     = errors.New("a hinge must lie between the beam's ends")
	errLoad      = errors.New("a load must be a finite number, run forwards and lie on the beam")
	errRamp      = errors.New("a trapezoid's ramp must be from 0 to half its length")
	errRange     = errors.New("the beam's numbers are too large or too small to calculate with")
)

// samePlace is the share of the beam's length within which two places are one,
// so that a hinge at 0.3 finds the support at 0.1 + 0.2.
const samePlace = 1e-10

// measure checks the beam and its loads, and returns its length.
func (b *Beam) measure(loads []Load) (float64, error) {
	var length float64
	shortest := math.Inf(1)
	for _, span := range b.Spans {
		length, shortest = length+span, min(shortest, span)
	}
	near := samePlace * length
	onBeam := func(from, to float64) bool { return from >= -near && to >= from-near && to <= length+near }
	switch {
	case !positive(length) || shortest <= 4*near:
		return 0, errSpans
	case b.Start > Free || b.End > Free:
		return 0, errFixity
	case !positive(b.EI):
		return 0, errStiffness
	}
	for _, s := range b.Stretches {
		if !positive(s.EI) {
			return 0, errStiffness
		}
		if !onBeam(s.From, s.To) {
			return 0, errStretch
		}
	}
	for _, x := range b.Hinges {
		if inside := x > 2*near && x < length-2*near; !inside {
			return 0, errHinge
		}
	}
	for _, l := range loads {
		if !finite(l.start) || !finite(l.end) || !onBeam(l.from, l.to) {
			return 0, errLoad
		}
		if fits := l.ramp >= 0 && 2*l.ramp <= l.to-l.from+near; !fits {
			return 0, errRamp
		}
	}
	return length, nil
}

func finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }

func positive(v float64) bool { return v > 0 && v <= math.MaxFloat64 }
