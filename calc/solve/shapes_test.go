package solve_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/solve"
)

// curve makes a case with one input x and one check u(x), whose limits are
// known in closed form. Where u is NaN the method refuses.
func curve(in sheet.Input, present string, u func(x float64) float64) *sheet.Case {
	form := sheet.NewForm()
	in.Key = "x"
	x := form.Group("Inputs").Add(&in)
	check := form.Criterion("u", "The check", "none")
	c := &sheet.Calculator{ID: "curve", Form: form, Run: func(s *sheet.Sheet) {
		if v := u(s.Number(x).V()); math.IsNaN(v) {
			s.Refuse(x, "is beyond the method")
		} else {
			s.Interaction(check, sheet.N(v))
		}
	}}
	return c.Bind(sheet.Pairs("x="+present), nil)
}

func found(bound solve.Bound, value float64) solve.Limit {
	return solve.Limit{Key: "x", Value: value, Governing: "u", Status: solve.Found, Bound: bound}
}

func unset(status solve.Status, bound solve.Bound, value float64) solve.Limit {
	return solve.Limit{Key: "x", Value: value, Status: status, Bound: bound}
}

func twoSided(l, opposite solve.Limit, others bool) solve.Limit {
	l.Opposite, l.OtherIntervals = &opposite, others
	return l
}

func further(l solve.Limit) solve.Limit {
	l.OtherIntervals = true
	return l
}

func TestShapes(t *testing.T) {
	var (
		span     = sheet.Input{Min: 100, Max: 20000, Step: 1}
		load     = sheet.Input{Min: 0, Max: 30, Step: 0.01}
		signed   = sheet.Input{Min: -15, Max: 15, Step: 0.01}
		suction  = sheet.Input{Min: -15, Max: 15, Step: 0.01, EitherSign: true}
		strength = sheet.Input{Min: 0.1, Max: 1e5, Step: 0.1, Least: true, Optional: true}
		count    = sheet.Input{Min: 1, Max: 8, Step: 1, Least: true, Whole: true}

		cubic   = func(x float64) float64 { return x * x * x / (6241.7 * 6241.7 * 6241.7) }
		bySize  = func(x float64) float64 { return math.Abs(x) / 1.237 }
		inverse = func(x float64) float64 { return 183.52 / x }
		// Passes from -2.005 to 0.755.
		bothWays = func(x float64) float64 { return max(x/0.755, -x/2.005) }
		// Fails from 4000.5 to 6000.5 and beyond 9000.5.
		gap = func(x float64) float64 { return max(1.2-0.2*math.Abs(x-5000.5)/1000, x/9000.5) }
		// Fails only within 10.5 of 5000, and beyond 9000.5.
		spike = func(x float64) float64 { return max(1.001-0.001*math.Abs(x-5000)/10.5, x/9000.5) }
		// Passes only within 10.5 of 5000.
		trough = func(x float64) float64 { return 0.999 + 0.001*math.Abs(x-5000)/10.5 }
		valid  = func(from, to float64, u func(float64) float64) func(float64) float64 {
			return func(x float64) float64 {
				if x < from || x > to {
					return math.NaN()
				}
				return u(x)
			}
		}
	)
	for _, c := range []struct {
		name    string
		in      sheet.Input
		present string
		u       func(float64) float64
		want    solve.Limit
	}{
		{"rounds down from a pass", span, "3000", cubic, found(solve.Max, 6241)},
		{"rounds down from a fail", span, "19000", cubic, found(solve.Max, 6241)},
		{"from between two steps", span, "6241.5", cubic, found(solve.Max, 6241)},
		{"without a value", span, "", cubic, found(solve.Max, 6241)},
		{"from outside the range", span, "50000", cubic, found(solve.Max, 6241)},
		{"exactly 100 % passes", load, "0.1", func(x float64) float64 { return x / 0.3 }, found(solve.Max, 0.3)},
		{"only zero passes", load, "1", func(x float64) float64 { return 1 + x }, found(solve.Max, 0)},
		{"a strength rounds up", strength, "500", inverse, found(solve.Min, 183.6)},
		{"a strength not yet given", strength, "", inverse, found(solve.Min, 183.6)},
		{"whole numbers", count, "1", func(x float64) float64 { return 2.2 / x }, found(solve.Min, 3)},
		{"a suction keeps its sign", suction, "-3", bySize, found(solve.Max, -1.23)},
		{"a suction typed as positive", suction, "0.5", bySize, found(solve.Max, 1.23)},
		{"signed and positive", signed, "0.2", bothWays, twoSided(found(solve.Max, 0.75), found(solve.Min, -2), false)},
		{"signed and negative", signed, "-0.2", bothWays, twoSided(found(solve.Min, -2), found(solve.Max, 0.75), false)},
		{"danger at the low end", span, "9000", func(x float64) float64 { return 700.5 / x }, found(solve.Min, 701)},
		{"stops at a gap", span, "1000", gap, further(found(solve.Max, 4000))},
		{"beyond a gap", span, "7000", gap, twoSided(found(solve.Max, 9000), found(solve.Min, 6001), true)},
		{"in a gap, nearer below", span, "4900", gap, further(found(solve.Max, 4000))},
		{"in a gap, nearer above", span, "5100", gap, twoSided(found(solve.Min, 6001), found(solve.Max, 9000), true)},
		{"a peak between two rungs", span, "1000", spike, further(found(solve.Max, 4989))},
		{"a trough between two rungs", span, "1000", trough, twoSided(found(solve.Min, 4990), found(solve.Max, 5010), false)},
		{"a jump", span, "1000", func(x float64) float64 { return 0.5 + math.Floor(x/7777) }, found(solve.Max, 7776)},
		{"validity", span, "1000", valid(0, 4321.5, cubic), unset(solve.Validity, solve.Max, 4321)},
		{"from a refusal", span, "9000", valid(0, 4321.5, cubic), unset(solve.Validity, solve.Max, 4321)},
		{
			"passes only next to a refusal", span, "9000", valid(6230, 20000, cubic),
			twoSided(found(solve.Max, 6241), unset(solve.Validity, solve.Min, 6230), false),
		},
		{"nothing fails", load, "1", func(x float64) float64 { return x / 31 }, unset(solve.NothingFails, solve.Max, 30)},
		{"nothing passes", load, "1", func(x float64) float64 { return 1.01 + x }, solve.Limit{Key: "x", Governing: "u", Status: solve.NothingPasses}},
		{"no effect", span, "1000", func(float64) float64 { return 0.5 }, unset(solve.NoEffect, "", 0)},
	} {
		t.Run(c.name, func(t *testing.T) {
			k := curve(c.in, c.present, c.u)
			before := k.Check()
			got, err := solve.Find(k, "x", solve.Options{})
			if diff := cmp.Diff(c.want, got, cmpopts.IgnoreFields(solve.Limit{}, "Reason")); err != nil || diff != "" || got.Reason == "" {
				t.Errorf("error %v, reason %q\n%s", err, got.Reason, diff)
			}
			if quick, _ := solve.Find(k, "x", solve.Options{Quick: true}); quick.Value != got.Value || quick.Status != got.Status {
				t.Errorf("the quick answer is %+v", quick)
			}
			if diff := cmp.Diff(before, k.Check()); diff != "" {
				t.Errorf("the case was changed:\n%s", diff)
			}
		})
	}
}

// The oracle tries every step of a wave that crosses 100 % several times.
func TestWavesAgainstEveryStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		period, phase := rapid.Float64Range(250, 3000).Draw(t, "period"), rapid.Float64Range(0, 7).Draw(t, "phase")
		mean := rapid.Float64Range(0.65, 1.35).Draw(t, "mean")
		u := func(x float64) float64 { return mean + 0.4*math.Sin(2*math.Pi*x/period+phase) }
		present := float64(rapid.IntRange(100, 900).Draw(t, "present"))
		if u(present) > 1 {
			t.Skip("only a passing value lies in an interval")
		}
		want := present
		for want < 1000 && u(want+1) <= 1 {
			want++
		}
		got, err := solve.Find(curve(sheet.Input{Min: 0, Max: 1000, Step: 1}, sheet.Plain(present), u), "x", solve.Options{Bound: solve.Max})
		if err != nil || got.Value != want {
			t.Fatalf("got %+v, %v; want %v", got, err, want)
		}
	})
}

func TestRunsAreFew(t *testing.T) {
	for _, c := range []struct {
		quick bool
		most  int
	}{{true, 10}, {false, 45}} {
		runs := 0
		k := curve(sheet.Input{Min: 100, Max: 20000, Step: 1}, "5000", func(x float64) float64 {
			runs++
			return 0.1 + 0.9*math.Pow(x/6241.7, 4)
		})
		if l, err := solve.Find(k, "x", solve.Options{Quick: c.quick}); err != nil || l.Value != 6241 || runs > c.most {
			t.Errorf("quick %v: %+v, %v after %d runs; want at most %d", c.quick, l, err, runs, c.most)
		}
	}
}

func TestJSONHasNoValueWhereNothingPasses(t *testing.T) {
	for want, l := range map[string]solve.Limit{
		`{"key":"x","value":0,"governing":"u","status":"found","bound":"max"`: found(solve.Max, 0),
		`{"key":"x","value":null,"governing":"","status":"nothing-passes"`:    unset(solve.NothingPasses, "", 0),
	} {
		if got, err := json.Marshal(l); err != nil || !strings.HasPrefix(string(got), want) {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}
