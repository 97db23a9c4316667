package beam

import (
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

type problem struct {
	Beam
	loads  []Load
	length float64
}

// Places lie on a grid of 0.1 m, so that loads and hinges often meet supports and each other.
func (p problem) place(t *rapid.T) float64 {
	return 0.1 * float64(rapid.IntRange(0, int(math.Round(10*p.length))).Draw(t, "place"))
}

func (p problem) part(t *rapid.T) (from, to float64) {
	a, b := p.place(t), p.place(t)
	return min(a, b), max(a, b)
}

func (p problem) load(t *rapid.T) Load {
	size := func() float64 { return float64(rapid.IntRange(-20, 20).Draw(t, "size")) / 2 }
	from, to := p.part(t)
	return []Load{Uniform(size()), Linear(from, to, size(), size()), Trapezoid(from, to, (to-from)*math.Abs(size())/20, size()), Point(to, size())}[rapid.IntRange(0, 3).Draw(t, "kind")]
}

func drawProblem(t *rapid.T) (problem, *Solution) {
	var p problem
	for _, tenths := range rapid.SliceOfN(rapid.IntRange(5, 60), 1, 10).Draw(t, "spans") {
		p.Spans = append(p.Spans, float64(tenths)/10)
		p.length += float64(tenths) / 10
	}
	stiffness, few := rapid.Float64Range(200, 5000), rapid.IntRange(0, 3)
	p.EI, p.Start, p.End = stiffness.Draw(t, "EI"), Fixity(few.Draw(t, "start")%3), Fixity(few.Draw(t, "end")%3)
	for range few.Draw(t, "stretches") {
		from, to := p.part(t)
		p.Stretches = append(p.Stretches, Stretch{from, to, stiffness.Draw(t, "EI")})
	}
	for range few.Draw(t, "hinges") {
		if x := p.place(t); x > 0.05 && x < p.length-0.05 {
			p.Hinges = append(p.Hinges, x)
		}
	}
	for range 1 + few.Draw(t, "loads") {
		p.loads = append(p.loads, p.load(t))
	}
	s, err := p.Solve(p.loads...)
	if errors.Is(err, ErrMechanism) {
		t.Skip("a mechanism")
	}
	if err != nil {
		t.Fatal(err)
	}
	return p, s
}

func same(t *rapid.T, what string, got, want, scale float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-7*(1+scale)) {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
}

func TestEquilibriumAndSupports(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, s := drawProblem(t)
		var force, moment float64 // about the start
		for _, l := range p.loads {
			if l.kind == wholeLength {
				l.to = p.length
			}
			d := l.to - l.from
			f := (l.start + l.end) / 2 * (d - l.ramp)
			if l.kind == point {
				f = l.start
			}
			force, moment = force+f, moment+f*(l.from+l.to)/2+(l.end-l.start)*d*d/12
		}
		m, w := s.Range(Moment).Abs(), s.Range(Deflection).Abs()
		for i, x := range s.Supports() {
			force, moment = force-s.Reactions()[i], moment-s.Reactions()[i]*x
			same(t, "deflection before a support", s.Before(Deflection, x), 0, w)
			same(t, "deflection after a support", s.At(Deflection, x), 0, w)
		}
		same(t, "sum of forces", force, 0, m)
		same(t, "sum of moments", moment+s.At(Moment, 0)-s.At(Moment, p.length), 0, m)
		for _, x := range p.Hinges {
			same(t, "moment at a hinge", s.At(Moment, x), 0, m)
		}
	})
}

func TestMirrorImage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, s := drawProblem(t)
		b := Beam{Spans: slices.Clone(p.Spans), Start: p.End, End: p.Start, EI: p.EI}
		slices.Reverse(b.Spans)
		for _, st := range p.Stretches {
			b.Stretches = append(b.Stretches, Stretch{p.length - st.To, p.length - st.From, st.EI})
		}
		for _, x := range p.Hinges {
			b.Hinges = append(b.Hinges, p.length-x)
		}
		var loads []Load
		for _, l := range p.loads {
			l.from, l.to = p.length-l.to, p.length-l.from
			if l.kind == linear {
				l.start, l.end = l.end, l.start
			}
			loads = append(loads, l)
		}
		mirrored, x := solve(t, b, loads...), p.place(t)
		for e, sign := range []float64{Moment: 1, Shear: -1, Deflection: 1} {
			e := Effect(e)
			same(t, "mirrored effect", sign*mirrored.Before(e, p.length-x), s.At(e, x), s.Range(e).Abs())
		}
	})
}

func TestSuperpositionAndReciprocity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, s := drawProblem(t)
		x, y := p.place(t), p.place(t)
		atX, atY := solve(t, p.Beam, Point(x, 1)), solve(t, p.Beam, Point(y, 1))
		same(t, "Maxwell's theorem", atX.At(Deflection, y), atY.At(Deflection, x), atX.Range(Deflection).Abs())
		both := solve(t, p.Beam, append(p.loads, Point(x, -3))...)
		for e := range Deflection + 1 {
			same(t, "sum of effects", both.At(e, y), s.At(e, y)+atX.Scaled(-3).At(e, y), s.Range(e).Abs()+both.Range(e).Abs())
		}
	})
}

func TestPeaksAreTrueAndDrawn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, s := drawProblem(t)
		for e := range Deflection + 1 {
			r, drawn := s.Range(e), emptyRange()
			for i := range 501 {
				v := s.At(e, p.length*float64(i)/500)
				same(t, "a value beyond the peaks", v, min(max(v, r.Min.Value), r.Max.Value), r.Abs())
			}
			for _, point := range s.Diagram(e, "").Curves[0] {
				drawn.include(Peak{point.X, point.Y})
			}
			same(t, "drawn maximum", drawn.Max.Value, r.Max.Value, r.Abs())
			same(t, "drawn minimum", drawn.Min.Value, r.Min.Value, r.Abs())
		}
	})
}
