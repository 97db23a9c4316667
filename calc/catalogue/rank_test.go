package catalogue_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/catalogue"
	"github.com/spancheck/spancheck/calc/sheet"
)

// The wall beam's design load is 1.5 × 1.2 × 1 = 1.8 kN/m each way.
const (
	wallBeam = "function=wall spacing_mm=1200 wind_pressure_kpa=1 wind_suction_kpa=-1 capacity_from=table "
	mullion  = "member=mullion profile_type=thermal-break load_shape=trapezoid span_mm=3000 pane_a_mm=1200 pane_b_mm=3200 wind_kpa=0.8 "

	purlins = `name|weight (kg/m)|system|span_mm|capacity_down_kn_m|capacity_up_kn_m|capacity_sls_kn_m
		Heavy|6|single|6000|3|3|3
		Heavy|6|single|4000|7|7|7
		Unweighed||single|5000|9|9|9
		Light|3|single|4000|2.5|2.5|2.5
		Light|3|single|5000|1.6|1.6|1.6
		Light|3.3|lapped|4000|4|4|4
		Light|3.2|lapped|6000|2|2|2`
	mullions = `name|span_mm|ix_cm4
		M|2000|150
		M|3000|190
		M|4000|210`
)

func rows(text string) [][]string {
	var all [][]string
	for line := range strings.Lines(text) {
		all = append(all, strings.Split(strings.TrimSpace(line), "|"))
	}
	return all
}

func rank(t *testing.T, calculator, text, inputs, system string) []catalogue.Candidate {
	t.Helper()
	c, err := catalogue.FromTable("Test", calc.Find(calculator), rows(text))
	if err != nil {
		t.Fatal(err)
	}
	ranked, err := c.Rank(calc.Find(calculator).Bind(sheet.Pairs(inputs), nil), system)
	if err != nil {
		t.Fatal(err)
	}
	return ranked
}

func check(calculator, inputs string, changes sheet.Inputs, later string) calc.Result {
	return calc.Check(calc.Case{Calculator: calculator, Inputs: sheet.Pairs(inputs).With(changes).With(sheet.Pairs(later))})
}

func TestOrder(t *testing.T) {
	for _, c := range []struct{ inputs, system, want string }{
		{"span_mm=5000", "", "Light lapped pass, Heavy single pass, Unweighed single pass, Light single fail"},
		{"span_mm=4000", "single", "Light single pass, Heavy single pass, Unweighed single error"},
		{"span_mm=4001", "single", "Heavy single pass, Light single fail, Unweighed single error"},
		{"span_mm=3999", "lapped", "Light lapped error"},
		{"span_mm=6001", "lapped", "Light lapped error"},
		{"", "lapped", "Light lapped error"},
	} {
		var got []string
		for _, p := range rank(t, "purlin", purlins, wallBeam+c.inputs, c.system) {
			got = append(got, p.Name+" "+p.System+" "+string(p.Verdict))
			if p.Reason == "" || (p.Verdict == sheet.Error) != (p.Changes == nil) {
				t.Errorf("%s: %+v", c.inputs, p)
			}
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%s: got %q, want %s", c.inputs, got, c.want)
		}
	}
}

func TestPurlinTakesTheLongerSpanAndHoldsOnlyThere(t *testing.T) {
	const inputs = wallBeam + "span_mm=4100"
	p := rank(t, "purlin", purlins, inputs, "lapped")[0]
	if math.Abs(p.Utilisation-1.8/2) > 1e-12 || p.Measure != 3.2 {
		t.Errorf("got %+v", p)
	}
	for later, want := range map[string]sheet.Verdict{"span_mm=6000": sheet.Pass, "span_mm=6001": sheet.Error, "span_mm=3999": sheet.Error} {
		if got := check("purlin", inputs, p.Changes, later).Verdict; got != want {
			t.Errorf("%s gives %s, want %s", later, got, want)
		}
	}
}

func TestMullionTakesTheShorterSpan(t *testing.T) {
	for inputs, want := range map[string]string{
		"span_mm=3000": "190 3000 3000",
		"span_mm=2999": "150 2000 3000",
		"span_mm=3500": "190 3000 4000",
		"span_mm=3500 storeys=2 storey_2_mm=2500": "150 2000 4000",
		"span_mm=3500 storeys=2 storey_2_mm=4500": "  ",
	} {
		c := rank(t, "facade", mullions, mullion+inputs, "")[0].Changes
		if got := c["ix_cm4"].String() + " " + c["rated_from_mm"].String() + " " + c["rated_to_mm"].String(); got != want {
			t.Errorf("%s: got %q, want %q", inputs, got, want)
		}
	}
}

func TestNothingOfAnEarlierProductStays(t *testing.T) {
	const earlier = mullion + "ix_cm4=900 wx_cm3=90 alloy=6060-T66 rated_from_mm=3000 rated_to_mm=3000"
	p := rank(t, "facade", "name|ix_cm4\nAny span|400", earlier, "")[0]
	r := check("facade", earlier, p.Changes, "span_mm=3100")
	if _, stale := r.Check("bending"); stale || r.Verdict != sheet.Pass {
		t.Errorf("got %s %s, with the old Wx: %v", r.Verdict, r.Error, stale)
	}
	// A product that leaves Ix alone must leave the spans that it holds for, too.
	p = rank(t, "facade", "name|alloy\nStronger|6063-T6", earlier, "")[0]
	if r := check("facade", earlier, p.Changes, "span_mm=3100"); r.Verdict != sheet.Error {
		t.Errorf("a stale Ix gives %s", r.Verdict)
	}
}

func TestProductThatTheCaseIgnoresDoesNotPass(t *testing.T) {
	p := rank(t, "facade", "name|iy_cm4\nTransom|1", mullion+"ix_cm4=900", "")[0]
	if p.Verdict != sheet.Error || !strings.Contains(p.Reason, "iy_cm4: applies only when") {
		t.Errorf("got %+v", p)
	}
}

func TestRankRefuses(t *testing.T) {
	c := catalogue.BuiltIn("purlin")[0]
	if _, err := c.Rank(calc.Find("facade").Bind(sheet.Pairs(mullion), nil), ""); err == nil {
		t.Error("purlins were ranked as mullions")
	}
	if _, err := c.Rank(calc.Find("purlin").Bind(sheet.Pairs(wallBeam), nil), "triple"); err == nil {
		t.Error("an unknown system was taken")
	}
}

// The utilisations are those that Lindab prints for each example.
func TestBuiltInPurlinsGiveTheMakersExamples(t *testing.T) {
	purlin := calc.Find("purlin")
	for _, c := range []struct {
		example, product, span string
		want                   float64
	}{
		{"1", "Z220", "6000", 1.011}, {"2", "Z180ECO", "5000", 0.956}, {"3", "C180ECO", "5000", 0.812}, {"4", "Z350", "11750", 0.995},
		{"5", "Z120", "6000", 1.02}, {"6", "C150", "4500", 0.915}, {"7", "Z200", "5500", 0.839},
	} {
		at := slices.IndexFunc(purlin.Examples, func(e sheet.Example) bool { return strings.HasPrefix(e.Name, "Example "+c.example) })
		blanks := sheet.Pairs("self_weight_kn_m= capacity_down_kn_m= capacity_up_kn_m= capacity_sls_kn_m= span_mm=" + c.span)
		ranked, err := catalogue.BuiltIn("purlin")[0].Rank(purlin.Bind(purlin.Examples[at].Inputs.With(blanks), nil), "")
		if err != nil {
			t.Fatal(err)
		}
		p := ranked[slices.IndexFunc(ranked, func(p catalogue.Candidate) bool { return strings.HasPrefix(p.Name, c.product) })]
		if math.Abs(p.Utilisation-c.want) > 0.001 {
			t.Errorf("example %s: %+v, want %v", c.example, p, c.want)
		}
	}
}

func TestBuiltInsRankTheExamples(t *testing.T) {
	for _, calculator := range calc.Calculators() {
		for _, c := range catalogue.BuiltIn(calculator.ID) {
			passed := false
			for _, e := range calculator.Examples {
				inputs := e.Inputs
				if calculator.ID == "purlin" {
					inputs = inputs.With(sheet.Pairs("span_mm=5000"))
				}
				ranked, err := c.Rank(calculator.Bind(inputs, nil), "")
				if err != nil {
					t.Fatalf("%s: %v", c.Name, err)
				}
				for _, p := range ranked {
					passed = passed || p.Verdict == sheet.Pass
					r := calculator.Bind(inputs.With(p.Changes), nil).Check()
					if p.Changes != nil && (r.Verdict != p.Verdict || r.Utilisation != p.Utilisation) {
						t.Errorf("%s, %s: %+v applies as %s", c.Name, e.Name, p, r.Verdict)
					}
				}
			}
			if !passed || c.Note == "" {
				t.Errorf("%s lacks a note, or a product that passes in some example", c.Name)
			}
		}
	}
}
