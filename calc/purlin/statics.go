package purlin

import (
	"github.com/spancheck/spancheck/calc/beam"
	"github.com/spancheck/spancheck/calc/sheet"
)

const (
	// mostSpans is as many as are analysed. Further spans change the forces by less than 0.1 %.
	mostSpans = 8
	// fullLap is the least lap, each side, that counts as continuous.
	fullLap  = 0.1
	analysis = "Elastic beam analysis"
)

// The two kinds of span. A single span is an end span.
const (
	endSpan = iota
	innerSpan
)

// statics is the purlin as a beam. Laps are shares of the span.
type statics struct {
	spans       int
	lap, endLap float64
	// endStiffness is that of the end spans over that of the inner ones.
	endStiffness float64
}

func newStatics(s *sheet.Sheet) statics {
	y := statics{spans: int(s.Number(spans).V()), lap: s.Number(lap).V() / 100, endStiffness: 1}
	y.endLap = y.lap
	if s.Has(endLap) {
		y.endLap = s.Number(endLap).V() / 100
	}
	if y.spans > mostSpans {
		y.spans = mostSpans
		s.Assume("More than eight spans are analysed and drawn as eight, which changes the forces by less than 0.1 %.")
	}
	return y
}

func (y *statics) kind(i int) int {
	if i == 0 || i == y.spans-1 {
		return endSpan
	}
	return innerSpan
}

func (y *statics) stiffness(i int) float64 {
	if y.kind(i) == endSpan {
		return y.endStiffness
	}
	return 1
}

// lapInto is how far a neighbour reaches into span i.
func (y *statics) lapInto(i int) float64 {
	if y.kind(i) == endSpan {
		return y.endLap
	}
	return y.lap
}

// shortLaps reports whether the purlin must also stand as simple spans.
func (y *statics) shortLaps() bool {
	return y.lap > 0 && (y.endLap < fullLap || (y.spans > 2 && y.lap < fullLap))
}

// models is how many beams stand for the purlin.
func (y *statics) models() int {
	switch {
	case y.shortLaps():
		return 3
	case y.lap > 0:
		return 2
	}
	return 1
}

// beams appends the models of the purlin, whose inner spans have a stiffness of 1. A lap's
// is known only from tests, so it is bracketed: by that of one section, and of both together.
func (y *statics) beams(list []beam.Beam, length float64) []beam.Beam {
	b := beam.Beam{Spans: make([]float64, y.spans), EI: 1}
	for i := range b.Spans {
		b.Spans[i] = length
	}
	total := length * float64(y.spans)
	stretches := make([]beam.Stretch, 0, mostSpans+1)
	if y.endStiffness != 1 {
		stretches = append(stretches, beam.Stretch{To: length, EI: y.endStiffness}, beam.Stretch{From: total - length, To: total, EI: y.endStiffness})
	}
	b.Stretches = stretches
	list = append(list, b)
	if y.lap == 0 {
		return list
	}
	lapped, hinged := b, b
	for i := 1; i < y.spans; i++ {
		x := length * float64(i)
		lapped.Stretches = append(lapped.Stretches, beam.Stretch{
			From: x - length*y.lapInto(i-1), To: x + length*y.lapInto(i), EI: y.stiffness(i-1) + y.stiffness(i),
		})
		if y.shortLaps() {
			hinged.Hinges = append(hinged.Hinges, x)
		}
	}
	if y.shortLaps() {
		list = append(list, hinged)
	}
	return append(list, lapped)
}

// firstHalf cuts a symmetric beam at its middle support, where an even load does not turn it.
func firstHalf(b *beam.Beam) {
	b.Spans, b.End = b.Spans[:len(b.Spans)/2], beam.Fixed
	middle := b.Spans[0] * float64(len(b.Spans))
	stretches := make([]beam.Stretch, 0, len(b.Stretches))
	for _, s := range b.Stretches {
		if s.From < middle {
			stretches = append(stretches, beam.Stretch{From: s.From, To: min(s.To, middle), EI: s.EI})
		}
	}
	b.Stretches = stretches
	if len(b.Hinges) > 0 {
		b.Hinges, b.End = b.Hinges[:len(b.Spans)-1], beam.Pinned
	}
}

// solve returns every model under a load of 1. If unloaded is less than 1, some
// spans have that share only: every other span, for the most in the spans, and
// the same with the two beside one support loaded, for the most over that support.
// Unless whole is set, the answers need hold for the first half of the purlin only.
func (y *statics) solve(length, unloaded float64, whole bool) (beam.Envelope, error) {
	var room [3]beam.Beam
	var loadRoom [mostSpans]beam.Load
	models, patterns := y.beams(room[:0], length), 1
	switch {
	case unloaded < 1 && whole:
		patterns = 1 + y.spans
	case unloaded < 1:
		patterns = 2 + (y.spans+1)/2
	case !whole && y.spans%2 == 0:
		for i := range models {
			firstHalf(&models[i])
		}
	}
	all := make(beam.Envelope, 0, patterns*len(models))
	for pattern := range patterns {
		loads := append(loadRoom[:0], beam.Uniform(unloaded))
		for i := 0; unloaded < 1 && i < y.spans; i++ {
			away := i + pattern
			if support := pattern - 1; support > 0 {
				away = max(i-support, support-1-i)
			}
			if away%2 == 0 {
				loads = append(loads, beam.Patch(length*float64(i), length*float64(i+1), 1-unloaded))
			}
		}
		for _, b := range models {
			solution, err := b.Solve(loads...)
			if err != nil {
				return nil, err
			}
			all = append(all, solution)
		}
	}
	return all, nil
}
