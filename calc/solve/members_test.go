package solve_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/solve"
)

const (
	// Lindab's example 5, which fails at 102 % under suction.
	wallBeam = `function=wall spacing_mm=1200 wind_pressure_kpa=0.8 wind_suction_kpa=-1
		capacity_from=table capacity_down_kn_m=1.698 capacity_up_kn_m=1.764 capacity_sls_kn_m=1.348 `
	// Balconette's longest rail.
	balcony = "occupancy=ii handrail=reinforced length_mm=4100 glass_mm=10 bracket_spacing_mm=500 wind_kpa=1.35 "
	// The facade guide's mullion.
	mullion = "member=mullion profile_type=thermal-break load_shape=trapezoid span_mm=3000 pane_a_mm=1200 pane_b_mm=3200 wind_kpa=0.8 "
	// The module of VELUX Table 7b.
	skylight = `module=openable glazing=double width_mm=1000 length_mm=2400 glass_mm=14 pitch_deg=25
		snow_left_kpa=0 snow_right_kpa=0 wind_left_kpa=0 wind_right_kpa=0 `
)

func bind(calculator, pairs string) *sheet.Case {
	return calc.Find(calculator).Bind(sheet.Pairs(pairs), nil)
}

func TestKnownLimits(t *testing.T) {
	for _, c := range []struct {
		source, calculator, inputs, key string
		options                         solve.Options
		value                           float64
		status                          solve.Status
		governing                       string
	}{
		{"a span of 3975 mm, plus 50", "juliet", balcony, "length_mm", solve.Options{}, 4025, solve.Found, "handrail_deflection"},
		{"the same in steps of 50", "juliet", balcony, "length_mm", solve.Options{Step: 50}, 4000, solve.Found, "handrail_deflection"},
		{"1.765 / (1.5 × 1.2) = 0.9806", "purlin", wallBeam + "capacity_up_kn_m=1.765", "wind_suction_kpa", solve.Options{}, -0.98, solve.Found, "uls_up"},
		{"1.765 / 1.5 = 1.1767", "purlin", wallBeam + "capacity_up_kn_m=1.765", "spacing_mm", solve.Options{}, 1176, solve.Found, "uls_up"},
		{"1.698 / (1.5 × 0.7) = 1.6171", "purlin", wallBeam + "wind_pressure_kpa=0.7", "spacing_mm", solve.Options{Checks: []string{"uls_down"}}, 1617, solve.Found, "uls_down"},
		{"strength down cannot cure suction", "purlin", wallBeam, "capacity_down_kn_m", solve.Options{}, 0, solve.NothingPasses, "uls_up"},
		{"typed capacities ignore the span", "purlin", wallBeam + "spacing_mm=1000 span_mm=6000", "span_mm", solve.Options{}, 0, solve.NoEffect, ""},
		{"rated for one span", "purlin", wallBeam + "spacing_mm=1000 span_mm=9000 rated_from_mm=6001 rated_to_mm=6001", "span_mm", solve.Options{}, 6001, solve.Validity, ""},
		{"the guide's 183.5, rounded up to 1", "facade", mullion, "ix_cm4", solve.Options{Step: 1}, 184, solve.Found, "wind_deflection"},
		{"a sizing", "facade", mullion, "span_mm", solve.Options{}, 0, solve.NothingToCheck, ""},
		{
			"Table 7b has 2.53", "ridgelight", skylight, "wind_left_kpa",
			solve.Options{Tied: []string{"wind_right_kpa"}, Checks: []string{"deflection"}, Bound: solve.Min}, -2.53, solve.Found, "deflection",
		},
	} {
		l, err := solve.Find(bind(c.calculator, c.inputs), c.key, c.options)
		if err != nil || l.Value != c.value || l.Status != c.status || l.Governing != c.governing {
			t.Errorf("%s (%s): got %+v, %v; want %v, %s, %s", c.key, c.source, l, err, c.value, c.status, c.governing)
		}
	}
}

func TestBadQuestions(t *testing.T) {
	for _, c := range []struct {
		inputs, key string
		options     solve.Options
		want        string
	}{
		{"", "spacing", solve.Options{}, "did you mean spacing_mm?"},
		{"", "function", solve.Options{}, "function: is not a number"},
		{"", "snow_kpa", solve.Options{}, "snow_kpa: plays no part in this case"},
		{"wind_pressure_kpa=much", "spacing_mm", solve.Options{}, `wind_pressure_kpa: "much" is not a number`},
		{"capacity_up_kn_m=", "spacing_mm", solve.Options{}, "capacity_up_kn_m: is required"},
		{"", "spacing_mm", solve.Options{Checks: []string{"uls"}}, `"uls" is not a check of purlin`},
		{"", "spacing_mm", solve.Options{Tied: []string{"wind_pressure_kpa"}}, "another unit"},
		{"", "spacing_mm", solve.Options{Bound: "most"}, "bound:"},
		{"", "spacing_mm", solve.Options{Step: -1}, "steps of -1"},
		{"", "spacing_mm", solve.Options{Step: math.NaN()}, "steps of NaN"},
		{"", "spacing_mm", solve.Options{Step: 1e9}, "steps of 1000000000"},
	} {
		_, err := solve.Find(bind("purlin", wallBeam+c.inputs), c.key, c.options)
		if _, ok := errors.AsType[sheet.Problem](err); !ok || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %+v: got %v, want a problem with %q", c.key, c.options, err, c.want)
		}
	}
}

func fixTexts(k *sheet.Case) []string {
	var texts []string
	for _, fix := range solve.Fixes(k) {
		texts = append(texts, fix.Key+"="+fix.Value.String())
	}
	return texts
}

// The plain rail's longest span is 3542 mm, 3 % short of this one.
func TestFixesPutTheNearestDesignFirst(t *testing.T) {
	got := fixTexts(bind("juliet", balcony+"handrail=plain length_mm=3700"))
	if len(got) < 2 || !strings.HasPrefix(got[0], "length_mm=359") || got[1] != "handrail=reinforced" {
		t.Errorf("got %v", got)
	}
	// 1.5 × 1.2 × 1.033 = 1.8594 kN/m against 1.763, which allows a spacing of 1137.8 mm or a suction of 0.979.
	want := []string{"spacing_mm=1137", "capacity_up_kn_m=1.86", "wind_suction_kpa=-0.97"}
	if got = fixTexts(bind("purlin", wallBeam+"wind_suction_kpa=-1.033 capacity_up_kn_m=1.763")); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Each of these cases would pass with a laxer class, factor or limit.
func TestFixesNeverRelaxTheRules(t *testing.T) {
	for _, c := range []struct{ calculator, inputs, relaxed string }{
		{"juliet", balcony + "length_mm=2000 occupancy=xi", "occupancy=ii"},
		{"purlin", wallBeam, "gamma_q=1.4"},
		{"purlin", wallBeam, "consequence_class=CC1"},
		{"ridgelight", skylight + "snow_left_kpa=1 snow_right_kpa=1 deflection_ratio=300", "deflection_ratio=150"},
		{"facade", mullion + "ix_cm4=170", "profile_type=aluminium"},
	} {
		k := bind(c.calculator, c.inputs)
		if k.Evaluate().Verdict != sheet.Fail || bind(c.calculator, c.inputs+" "+c.relaxed).Evaluate().Verdict != sheet.Pass {
			t.Errorf("%s does not turn a fail into a pass", c.relaxed)
		}
		key, _, _ := strings.Cut(c.relaxed, "=")
		if fixes := solve.Fixes(k); slices.ContainsFunc(fixes, func(f solve.Fix) bool { return f.Key == key }) {
			t.Errorf("%s is offered: %+v", key, fixes)
		}
	}
}
