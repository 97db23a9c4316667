package facade

import (
	"fmt"
	"math"
	"testing"

	"github.com/spancheck/spancheck/calc/beam"
)

// Two equal spans act as propped cantilevers, whose peak deflection is (39 + 55 √33) q L⁴ / 65536 EI.
func TestTwoEqualStoreys(t *testing.T) {
	r := explain(t, "storeys=2")
	near(t, "Ix", r.Value("ix_required_cm4"), (39+55*math.Sqrt(33))/65536*q*l*l*l*l/unitEI/15)
	near(t, "moment", r.Value("design_moment_knm"), 1.5*windMoment/1e6)
	for i, share := range []float64{0.375, 1.25, 0.375} {
		near(t, "reaction", r.Value(fmt.Sprintf("reaction_%d_kn", i+1)), 1.5*share*q*l/1000)
	}
}

// By the three-moment equation. Each storey has its own trapezoid and its own limit.
func TestTwoUnequalStoreys(t *testing.T) {
	const l1, l2, a1, a2 = 2000.0, 2600.0, 1000.0, 1200.0
	const q1, q2 = 1.25e-3 * a1, 1.25e-3 * a2
	rotation := func(q, l, a float64) float64 { return q * (l*l*l - 2*a*a*l + a*a*a) / 24 }
	hogging := 3 * (rotation(q1, l1, a1) + rotation(q2, l2, a2)) / (l1 + l2)
	r := explain(t, "load_shape=trapezoid pane_a_mm=0 pane_b_mm=2400 span_mm=2000 storeys=2 storey_2_mm=2600")
	near(t, "moment", r.Value("design_moment_knm"), 1.5*hogging/1e6)
	// With the transoms' share, the brackets hold all the wind on half the pane's width.
	const strip = 1.25e-3 * 1200
	near(t, "foot", r.Value("reaction_1_kn"), 1.5*(strip*l1/2-hogging/l1)/1000)
	near(t, "middle", r.Value("reaction_2_kn"), 1.5*(strip*(l1+l2)/2+hogging/l1+hogging/l2)/1000)
	near(t, "head", r.Value("reaction_3_kn"), 1.5*(strip*l2/2-hogging/l2)/1000)
	near(t, "limit", r.Value("deflection_limit_mm"), l2/200)
}

// The few patterns that are run must find what a search of every pattern, in both directions of wind, finds.
func TestBarrierPatternsCoverEveryPattern(t *testing.T) {
	for _, spans := range [][]float64{{3.2, 3.2}, {3.2, 3.2, 3.2, 3.2}, {5, 1.5}, {4.2, 1.4, 3.6, 3, 2.2}} {
		changes := fmt.Sprintf("barrier_kn_m=2 storeys=%d span_mm=%.0f", len(spans), 1000*spans[0])
		for i, span := range spans[1:] {
			changes += fmt.Sprintf(" storey_%d_mm=%.0f", i+2, 1000*span)
		}
		var ix, moment float64
		everyPattern(t, spans, 0.5, 0.5, func(s *beam.Solution) {
			for i, span := range spans {
				ix = max(ix, s.Span(beam.Deflection, i).Abs()/min(span*5, 15))
			}
		})
		reactions := make([]float64, len(spans)+1)
		everyPattern(t, spans, 0.6, 0.7, func(s *beam.Solution) {
			moment = max(moment, 1.5*s.Range(beam.Moment).Abs())
			for i, force := range s.Reactions() {
				reactions[i] = max(reactions[i], 1.5*math.Abs(force))
			}
		})
		r := explain(t, changes)
		near(t, changes+": Ix", r.Value("ix_required_overall_cm4"), ix)
		near(t, changes+": moment", r.Value("design_moment_knm"), moment)
		for i, want := range reactions {
			near(t, changes+": reaction", r.Value(fmt.Sprintf("reaction_%d_kn", i+1)), want)
		}
	}
}

func everyPattern(t *testing.T, spans []float64, windShare, barrierShare float64, use func(*beam.Solution)) {
	t.Helper()
	for floors := range 1 << len(spans) {
		for _, c := range [][2]float64{{1, barrierShare}, {windShare, 1}, {-1, barrierShare}, {-windShare, 1}} {
			loads, foot := []beam.Load{beam.Uniform(c[0] * q)}, 0.0
			for i, span := range spans {
				if floors>>i&1 == 1 {
					loads = append(loads, beam.Point(foot+1.1, c[1]*2*1.2))
				}
				foot += span
			}
			s, err := beam.Beam{Spans: spans, EI: 0.7}.Solve(loads...)
			if err != nil {
				t.Fatal(err)
			}
			use(s)
		}
	}
}

// A pane may cross a bracket. Wherever it lies, its true bow stays within the bound.
func TestBowBoundsEveryPane(t *testing.T) {
	s, err := beam.Beam{Spans: []float64{3.2, 2}, EI: 0.7}.Solve(beam.Uniform(q))
	if err != nil {
		t.Fatal(err)
	}
	for _, edge := range []float64{0.8, 2, 3.2, 5} {
		var bow float64
		for from := 0.0; from+edge <= 5.2; from += 0.05 {
			foot, head := s.At(beam.Deflection, from), s.At(beam.Deflection, from+edge)
			for x := 0.0; x < 1; x += 0.02 {
				bow = max(bow, math.Abs(s.At(beam.Deflection, from+x*edge)-foot-x*(head-foot)))
			}
		}
		bound := explain(t, fmt.Sprintf("storeys=2 storey_2_mm=2000 glass_edge_limit=trlv glass_edge_mm=%.0f", 1000*edge)).Step("F_g")
		if bound < bow || bound > 2*bow {
			t.Errorf("an edge of %v m bows by %v, against a bound of %v", edge, bow, bound)
		}
	}
}
