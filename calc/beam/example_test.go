package beam_test

import (
	"fmt"

	"github.com/spancheck/spancheck/calc/beam"
)

func Example() {
	b := beam.Beam{Spans: []float64{6, 6, 6, 6, 6, 6}, EI: 1000}
	s, err := b.Solve(beam.Uniform(1.5))
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.5f kN, %.5f kNm, %.3f mm\n", s.Reactions()[1], s.Range(beam.Moment).Abs(), s.Range(beam.Deflection).Abs())
	// Output: 10.21154 kN, 5.71154 kNm, 12.717 mm
}

// A span of 4 m with a cantilever of 1 m, loaded on one or the other.
func ExampleEnvelope() {
	b := beam.Beam{Spans: []float64{4, 1}, End: beam.Free, EI: 500}
	v, err := b.Envelope([]beam.Load{beam.Patch(0, 4, 2)}, []beam.Load{beam.Point(5, 3)})
	if err != nil {
		fmt.Println(err)
		return
	}
	m := v.Range(beam.Moment)
	fmt.Printf("%.1f kNm at %.1f m, %.1f kNm at %.1f m\n", m.Max.Value, m.Max.At, m.Min.Value, m.Min.At)
	fmt.Println(v.Diagram(beam.Moment, "").Title)
	// Output:
	// 4.0 kNm at 2.0 m, -3.0 kNm at 4.0 m
	// Bending moment envelope
}
