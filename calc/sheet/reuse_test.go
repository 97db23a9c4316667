package sheet_test

import (
	"testing"

	"github.com/spancheck/spancheck/calc/sheet"
)

// nested is a method of two reusable parts, one inside the other, which count their runs.
type nested struct {
	*sheet.Case
	inner, outer int
}

// The inner part gives k·L, and reads the bays only above 5000 mm. The outer checks that against 10,000.
func newNested() *nested {
	n := new(nested)
	inner := sheet.Reusable(func(s *sheet.Sheet, k float64) *sheet.Q {
		n.inner++
		length := s.Number(span).Times(k)
		if s.Number(span).V() > 5000 {
			length = length.Mul(s.Number(bays))
		}
		if length.V() > 50_000 {
			s.Refuse(span, "too long")
		}
		s.Value(peak, length)
		return &length
	})
	outer := sheet.Reusable(func(s *sheet.Sheet, k float64) *sheet.Q {
		n.outer++
		s.Choice(kind)
		length := inner(s, k)
		s.Check(strength, *length, sheet.N(10_000))
		return length
	})
	n.Case = calculator(func(s *sheet.Sheet) {
		k := 1.0
		if s.Number(load).V() < 0 {
			k = 2
		}
		outer(s, k)
	}).Bind(sound.With(sheet.Pairs("lap_mm=100 snow_kpa=1")), nil)
	return n
}

func TestAPartRunsAgainOnlyIfWhatItSawHasChanged(t *testing.T) {
	n := newNested()
	for _, step := range []struct {
		change       string
		length       float64 // 0 where the case is refused
		inner, outer int
	}{
		{"load_kpa=2", 3000, 1, 1},
		{"load_kpa=3", 3000, 0, 0},
		{"bays=2", 3000, 0, 0},
		{"load_kpa=-1", 6000, 1, 1},
		{"load_kpa=1", 3000, 0, 0},
		// The inner part is skipped, and the outer must still learn what that one reads and sets.
		{"kind=roof", 3000, 0, 1},
		{"load_kpa=4", 3000, 0, 0},
		{"span_mm=4000", 4000, 1, 1},
		{"span_mm=6000", 12_000, 1, 1},
		{"bays=3", 18_000, 1, 1},
		{"bays=2", 12_000, 0, 0},
		{"bays=9", 0, 1, 1},
		{"load_kpa=5", 0, 1, 1},
	} {
		for key, value := range sheet.Pairs(step.change) {
			n.Set(form.Input(key), value)
		}
		n.inner, n.outer = 0, 0
		o := n.Evaluate()
		if value, _ := o.Lookup("peak"); value != step.length || o.Utilisation != step.length/10_000 || (o.Verdict == sheet.Error) != (step.length == 0) {
			t.Errorf("after %s: a %s at %v with the value %v, want a length of %v", step.change, o.Verdict, o.Utilisation, value, step.length)
		}
		if n.inner != step.inner || n.outer != step.outer {
			t.Errorf("after %s: the parts ran %d and %d times, want %d and %d", step.change, n.inner, n.outer, step.inner, step.outer)
		}
	}
}

func TestAResultNeverComesFromMemory(t *testing.T) {
	n := newNested()
	n.Evaluate()
	n.Check()
	n.Explain()
	n.Clone().Evaluate()
	if n.inner != 4 {
		t.Errorf("the part ran %d times in 4", n.inner)
	}
}

func TestMoreCasesThanAreKeptStayRight(t *testing.T) {
	n := newNested()
	for i := range 1000 {
		length := float64(500 + i*i%131)
		n.Set(span, sheet.Num(length))
		if got, _ := n.Evaluate().Lookup("peak"); got != length {
			t.Fatalf("case %d gave %v for %v", i, got, length)
		}
	}
}
