package purlin

import (
	"math"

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

// beams appends the models of the purlin. A lap's true stiffness is known only
// from tests, so it is bracketed: by that of one section, and of both together.
func (y *statics) beams(list []beam.Beam, length, ei float64) []beam.Beam {
	b := beam.Beam{Spans: make([]float64, y.spans), EI: ei}
	for i := range b.Spans {
		b.Spans[i] = length
	}
	total := length * float64(y.spans)
	stretches := make([]beam.Stretch, 0, mostSpans+1)
	if y.endStiffness != 1 {
		stretches = append(stretches, beam.Stretch{To: length, EI: ei * y.endStiffness}, beam.Stretch{From: total - length, To: total, EI: ei * y.endStiffness})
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
			From: x - length*y.lapInto(i-1), To: x + length*y.lapInto(i), EI: ei * (y.stiffness(i-1) + y.stiffness(i)),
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

// solve returns every model under a load of 1. If unloaded is less than 1, some
// spans have that share only: every other span, for the most in the spans, and
// the same with the two beside one support loaded, for the most over that support.
// Of those supports it tries the first few.
func (y *statics) solve(length, ei, unloaded float64, supports int) (beam.Envelope, error) {
	var room [3]beam.Beam
	var loadRoom [mostSpans]beam.Load
	patterns := 1
	if unloaded < 1 {
		patterns = 2 + supports
	}
	models := y.beams(room[:0], length, ei)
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

// spanEffects are the worst in one kind of span, as multiples of qL², qL and qL⁴/EI.
type spanEffects struct {
	// sagging is the span's peak, and hogging the most in its middle half.
	sagging, hogging float64
	// support and reaction are this section's part of them, which is at most share.
	support, reaction, share float64
	shear, endReaction       float64
	lapMoment, lapShear      float64
}

// effects are the worst along the purlin under a downward load.
type effects struct {
	in                           [2]spanEffects
	moment, reaction, deflection float64
}

// effects solves the purlin for spans, load and stiffness of 1. It is symmetric, so half of it is read.
func (y *statics) effects(unloaded float64) (effects, error) {
	var all effects
	half := (y.spans + 1) / 2
	solutions, err := y.solve(1, 1, unloaded, min(half, y.spans-1))
	for _, solution := range solutions {
		for i := range half {
			e, x := &all.in[y.kind(i)], float64(i)
			m := solution.Span(beam.Moment, i)
			e.sagging, all.moment = max(e.sagging, m.Max.Value), max(all.moment, m.Abs())
			all.deflection = max(all.deflection, solution.Span(beam.Deflection, i).Abs()/1000)
			if unloaded < 1 {
				e.hogging = max(e.hogging, -solution.At(beam.Moment, x+0.25), -solution.At(beam.Moment, x+0.75))
			}
			all.reaction = max(all.reaction, y.readSupport(e, solution, i, i-1), y.readSupport(e, solution, i, i+1))
		}
	}
	if y.shortLaps() {
		all.in[innerSpan].endReaction = 0.5
	}
	return all, err
}

// readSupport notes the effects at span i's support towards its neighbour, and returns the whole reaction.
func (y *statics) readSupport(e *spanEffects, solution *beam.Solution, i, neighbour int) float64 {
	x := float64(max(i, neighbour))
	before, after := math.Abs(solution.Before(beam.Shear, x)), math.Abs(solution.At(beam.Shear, x))
	if neighbour < 0 || neighbour == y.spans {
		e.shear, e.endReaction = max(e.shear, after), max(e.endReaction, after)
		return after
	}
	share := 1.0
	if y.lap > 0 {
		share = y.stiffness(i) / (y.stiffness(i) + y.stiffness(neighbour))
		end := x + y.lapInto(i)*float64(i-neighbour)
		e.lapMoment = max(e.lapMoment, -solution.At(beam.Moment, end))
		e.lapShear = max(e.lapShear, math.Abs(solution.At(beam.Shear, end)))
	}
	// In a lap the bolts hand the moment from one section to the other, so neither is relieved of shear.
	e.shear = max(e.shear, before, after)
	e.support = max(e.support, -share*solution.At(beam.Moment, x))
	e.reaction, e.share = max(e.reaction, share*(before+after)), max(e.share, share)
	return before + after
}
