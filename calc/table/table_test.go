package table_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/solve"
	"github.com/spancheck/spancheck/calc/table"
)

// A wall beam's design load is 1.5 × spacing × wind, so its tables are known in closed form.
const wallBeam = `function=wall spacing_mm=1200 wind_pressure_kpa=0.2 wind_suction_kpa=-1
	capacity_from=table capacity_down_kn_m=1.698 capacity_up_kn_m=1.764 capacity_sls_kn_m=1.348 `

var purlin = calc.Find("purlin")

func layOut(c *sheet.Calculator, inputs, rows, cols string, spec table.Spec) (t *table.Table, err error) {
	if spec.Rows, err = table.ParseAxis(c, rows); err != nil {
		return nil, err
	}
	if cols != "" {
		if spec.Cols, err = table.ParseAxis(c, cols); err != nil {
			return nil, err
		}
	}
	return table.New(c.Bind(sheet.Pairs(inputs), nil), spec)
}

func filled(t *testing.T, c *sheet.Calculator, inputs, rows, cols string, spec table.Spec) *table.Table {
	t.Helper()
	made, err := layOut(c, inputs, rows, cols, spec)
	if err != nil {
		t.Fatal(err)
	}
	made.Fill(made.Size())
	return made
}

func TestAxes(t *testing.T) {
	for text, want := range map[string]string{
		"wind_pressure_kpa=0:0.3:0.1":       "0 0.1 0.2 0.3",
		"wind_suction_kpa=-0.3:0.1:0.1":     "-0.3 -0.2 -0.1 0 0.1",
		"wind_pressure_kpa=0,55:0,9:0,15":   "0.55 0.7 0.85",
		"wind_pressure_kpa=1.125:1.2:0.035": "1.125 1.16 1.195",
		"spacing_mm=1500:1000:-250":         "1500 1250 1000",
		"spacing_mm=900:900:1":              "900",
		"spacing_mm=1200, 600,900":          "1200 600 900",
		"wind_pressure_kpa=0,5;1,5":         "0.5 1.5",
		"function":                          "roof wall",
		"function=Wall beam,ROOF":           "wall roof",
		"snow_above_1000_m":                 "false true",
		"snow_above_1000_m=yes,0":           "true false",
	} {
		var got []string
		for _, h := range filled(t, purlin, wallBeam, text, "", table.Spec{Show: table.Overall}).Rows.Headings {
			got = append(got, h.Value.String())
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %v, want %s", text, got, want)
		}
	}
}

func TestBadSpecs(t *testing.T) {
	show := table.Spec{Show: table.Overall}
	for _, c := range []struct {
		rows, cols string
		spec       table.Spec
		want       string
	}{
		{"spacing=1:2:1", "", show, "did you mean spacing_mm?"},
		{"spacing_mm", "", show, "needs FROM:TO:STEP"},
		{"spacing_mm=500:900", "", show, "needs FROM:TO:STEP"},
		{"spacing_mm=500:900:0", "", show, "step cannot be 0"},
		{"spacing_mm=900:500:100", "", show, "lead away"},
		{"spacing_mm=500:NaN:1", "", show, "not a finite number"},
		{"spacing_mm=500,,600", "", show, "not a number"},
		{"spacing_mm=1.000:2.000:500", "", show, "could mean 1000 or 1"},
		{"function=roof,floor", "", show, "not one of: roof, wall"},
		{"function=1:2:1", "", show, "not one of"},
		{"spacing_mm=500", "spacing_mm=600", show, "both the rows and the columns"},
		{"snow_kpa=1,2", "", show, "plays no part"},
		{"spacing_mm=500", "", table.Spec{}, "either"},
		{"spacing_mm=500", "", table.Spec{Show: "uls_up", For: "wind_suction_kpa"}, "either"},
		{"spacing_mm=500", "", table.Spec{Show: "uls_upp"}, "did you mean uls_up?"},
		{"spacing_mm=500", "", table.Spec{For: "spacing_mm"}, "while it is the rows"},
		{"spacing_mm=500", "", table.Spec{For: "function"}, "not a number"},
		{"spacing_mm=500", "", table.Spec{For: "snow_kpa"}, "plays no part"},
		{"spacing_mm=1:501:1", "wind_pressure_kpa=0.01:5:0.01", show, "501 × 500 cells is too large"},
		{"spacing_mm=0:1e300:1e-300", "", show, "too large"},
	} {
		if _, err := layOut(purlin, wallBeam, c.rows, c.cols, c.spec); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s by %s: got %v, want %q", c.rows, c.cols, err, c.want)
		}
	}
	if largest, err := layOut(purlin, wallBeam, "spacing_mm=1:500:1", "wind_pressure_kpa=0.01:5:0.01", show); err != nil || largest.Size() != table.MaxCells {
		t.Errorf("the largest table is refused: %v", err)
	}
}

func TestCellsFollowTheClosedForm(t *testing.T) {
	for show, want := range map[string]func(load float64) float64{
		"uls_up_kn_m": func(load float64) float64 { return -load },
		"uls_up":      func(load float64) float64 { return load / 1.764 },
		table.Overall: func(load float64) float64 { return load / 1.764 },
	} {
		made := filled(t, purlin, wallBeam, "spacing_mm=800:1600:400", "wind_suction_kpa=-0.5,-1.1", table.Spec{Show: show})
		for row, spacing := range []float64{0.8, 1.2, 1.6} {
			for col, suction := range []float64{0.5, 1.1} {
				load := 1.5 * spacing * suction
				if c := made.Cell(row, col); !c.HasValue || math.Abs(c.Value-want(load)) > 1e-9 || c.Verdict != sheet.VerdictOf(load/1.764) {
					t.Errorf("%s at %v m and %v: %+v", show, spacing, suction, c)
				}
			}
		}
	}
}

func TestEachCellOpensAsItsCase(t *testing.T) {
	for _, c := range calc.Calculators() {
		inputs := c.Examples[0].Inputs
		k := c.Bind(inputs, nil)
		mains := solve.Mains(k)
		if len(c.Criteria) == 0 || len(mains) < 3 {
			continue
		}
		around := func(in *sheet.Input) table.Axis {
			v, _ := k.Number(in)
			return table.Axis{Key: in.Key, Values: []sheet.Value{sheet.Num(v * 0.7), sheet.Num(v), sheet.Num(v * 1.6)}}
		}
		for _, spec := range []table.Spec{{Show: table.Overall}, {For: mains[0].Key}} {
			spec.Rows, spec.Cols = around(mains[1]), around(mains[2])
			made, err := calc.Tabulate(calc.Case{Calculator: c.ID, Inputs: inputs}, spec)
			if err != nil {
				t.Fatal(err)
			}
			for i := range 9 {
				cell, r := made.Cell(i/3, i%3), c.Bind(inputs.With(made.Changes(i/3, i%3)), nil).Check()
				if cell.Verdict != r.Verdict || (cell.HasValue && cell.Utilisation != r.Utilisation) || (i == 4 && cell.Verdict != sheet.Pass) {
					t.Errorf("%s, cell %d: %+v opens as %s at %v", c.ID, i, cell, r.Verdict, r.Utilisation)
				}
			}
		}
	}
}

func TestFillsInSlices(t *testing.T) {
	const rows, cols = "spacing_mm=800:1600:200", "wind_suction_kpa=-0.5,-1,-2"
	spec := table.Spec{For: "capacity_up_kn_m"}
	whole := filled(t, purlin, wallBeam, rows, cols, spec)
	sliced, err := layOut(purlin, wallBeam, rows, cols, spec)
	if err != nil {
		t.Fatal(err)
	}
	if sliced.Fill(4) || sliced.Filled() != 4 || sliced.Cell(1, 1).Verdict != "" || sliced.WriteCSV(&strings.Builder{}, table.CSVOptions{}) == nil {
		t.Errorf("after one slice %d cells are filled", sliced.Filled())
	}
	if sliced.Fill(4) || !sliced.Fill(math.MaxInt) {
		t.Error("the table is done at the wrong time")
	}
	if diff := cmp.Diff(csvOf(t, whole, table.CSVOptions{}), csvOf(t, sliced, table.CSVOptions{})); diff != "" {
		t.Error(diff)
	}
}

// Cladding holds a roof down, and the capacity down has room for any amount of it.
func TestLimitsAreAllOnTheSideThatFails(t *testing.T) {
	const roof = `function=roof spacing_mm=1000 pitch_deg=0 self_weight_kn_m=0 cladding_kpa=2 other_dead_kpa=0 snow_kpa=0 exceptional_snow_kpa=0
		wind_pressure_kpa=0 wind_suction_kpa=-1 capacity_from=table capacity_down_kn_m=90 capacity_up_kn_m=1.005 capacity_sls_kn_m=90`
	made := filled(t, purlin, roof, "wind_suction_kpa=-0.5,-1,-2", "", table.Spec{For: "cladding_kpa"})
	// The least cladding is 1.5 × suction − 1.005.
	want := "wind_suction_kpa,cladding_kpa\n-0.5,0\n-1,0.5\n-2,2\n"
	if got := csvOf(t, made, table.CSVOptions{}); got != want || !strings.Contains(made.Title, "least") {
		t.Errorf("%s:\n%s", made.Title, got)
	}
}

func TestAssumptionsHoldWhatIsFixed(t *testing.T) {
	const roof = "pitch_deg=6 self_weight_kn_m=0.07 cladding_kpa=0.23 other_dead_kpa=0 snow_kpa=0.4 exceptional_snow_kpa=0"
	a := filled(t, purlin, wallBeam+roof, "function=wall,roof", "wind_suction_kpa=-0.5,-1", table.Spec{For: "spacing_mm"}).Assumptions()
	for key, want := range map[string]bool{"function": false, "wind_suction_kpa": false, "spacing_mm": false, "snow_kpa": true, "gamma_q": true} {
		if slices.ContainsFunc(a.Inputs, func(e sheet.Echo) bool { return e.Key == key }) != want {
			t.Errorf("%s listed: want %v", key, want)
		}
	}
	if !strings.Contains(strings.Join(a.Notes, " "), "Under uplift") {
		t.Errorf("the method's assumption is missing from %q", a.Notes)
	}
}

func BenchmarkFortyByTwenty(b *testing.B) {
	for _, c := range calc.Calculators() {
		k := c.Bind(c.Examples[0].Inputs, nil)
		mains := solve.Mains(k)
		if len(c.Criteria) == 0 || len(mains) < 3 {
			continue
		}
		around := func(in *sheet.Input, count float64) table.Axis {
			v, _ := k.Number(in)
			v = max(math.Abs(v), 0.5)
			return table.Axis{Key: in.Key, From: v * 0.75, To: v * 1.25, Step: v * 0.5 / (count - 1)}
		}
		for _, spec := range []table.Spec{{Show: table.Overall}, {For: mains[0].Key}} {
			spec.Rows, spec.Cols = around(mains[1], 40), around(mains[2], 20)
			b.Run(c.ID+"/"+spec.Show+spec.For, func(b *testing.B) {
				for b.Loop() {
					made, err := table.New(k, spec)
					if err != nil || !made.Fill(800) {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func TestACellCanBeFilledOutOfTurn(t *testing.T) {
	made, err := layOut(purlin, wallBeam, "spacing_mm=1000:2000:500", "wind_pressure_kpa=0.2,0.4", table.Spec{Show: "uls_down_kn_m"})
	if err != nil {
		t.Fatal(err)
	}
	for _, at := range [][2]int{{2, 1}, {2, 1}, {1, 0}, {3, 0}, {0, 2}, {-1, 0}} {
		made.FillCell(at[0], at[1])
	}
	if got := made.Cell(2, 1).Value; math.Abs(got-1.5*2*0.4) > 1e-12 || made.Filled() != 0 || made.Cell(0, 0).Verdict != "" || made.Cell(3, 0).Verdict != "" {
		t.Errorf("the last cell is %v, with %d filled", got, made.Filled())
	}
	if made.Fill(5) || !made.Fill(1) {
		t.Error("the table is not done with its sixth cell")
	}
	for row, spacing := range []float64{1, 1.5, 2} {
		for col, wind := range []float64{0.2, 0.4} {
			if got := made.Cell(row, col).Value; math.Abs(got-1.5*spacing*wind) > 1e-12 {
				t.Errorf("%v m under %v kN/m² gives %v", spacing, wind, got)
			}
		}
	}
}
