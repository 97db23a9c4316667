package table_test

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/table"
)

func csvOf(t *testing.T, made *table.Table, o table.CSVOptions) string {
	t.Helper()
	var out strings.Builder
	if err := made.WriteCSV(&out, o); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestCSV(t *testing.T) {
	for _, c := range []struct {
		name, inputs, rows, cols string
		spec                     table.Spec
		options                  table.CSVOptions
		want                     string
	}{
		{
			"values", "", "spacing_mm=1000,1234", "wind_suction_kpa=-0.5,-1.1", table.Spec{Show: "uls_up_kn_m"}, table.CSVOptions{},
			"spacing_mm \\ wind_suction_kpa,-0.5,-1.1\n1000,-0.75,-1.65\n1234,-0.9255,-2.0361\n",
		},
		{
			"decimal comma", "", "spacing_mm=1000", "wind_suction_kpa=-0.5,-1.1", table.Spec{Show: "uls_up_kn_m"}, table.CSVOptions{DecimalComma: true},
			"spacing_mm \\ wind_suction_kpa;-0,5;-1,1\n1000;-0,75;-1,65\n",
		},
		{
			"utilisations round up", "capacity_up_kn_m=1.5", "spacing_mm=873,873.01,999.99,1000.01", "", table.Spec{Show: "uls_up"}, table.CSVOptions{},
			"spacing_mm,uls_up\n873,0.873\n873.01,0.8731\n999.99,1\n1000.01,1.001\n",
		},
		{
			// 1.764 / (1.5 × 1.1) = 1.0691 m; at 13 kN/m² even 100 mm is too wide.
			"limits", "", "wind_suction_kpa=-1.1,-13,-16", "", table.Spec{For: "spacing_mm"}, table.CSVOptions{},
			"wind_suction_kpa,spacing_mm\n-1.1,1069\n-13,nothing passes\n-16,refused: wind_suction_kpa: -16 kN/m² is outside -15 to 15 kN/m²\n",
		},
		{"a check that does not run", "", "spacing_mm=900", "", table.Spec{Show: "accidental"}, table.CSVOptions{}, "spacing_mm,accidental\n900,\n"},
	} {
		if got := csvOf(t, filled(t, purlin, wallBeam+c.inputs, c.rows, c.cols, c.spec), c.options); got != c.want {
			t.Errorf("%s:\n%swant:\n%s", c.name, got, c.want)
		}
	}
}

func TestAssumptionLinesAreNeverFormulas(t *testing.T) {
	made := filled(t, purlin, wallBeam+"wind_suction_kpa=-0,9", "spacing_mm=900", "", table.Spec{Show: table.Overall})
	made.Title, made.Notes = "=1+1", []string{" @SUM(A1)", "-2+3", "+A1"}
	lines, err := csv.NewReader(strings.NewReader(csvOf(t, made, table.CSVOptions{Assumptions: true}))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range [][]string{{"Table", "'=1+1"}, {"Wind suction (kN/m²)", "-0.9"}, {"Note", "' @SUM(A1)"}} {
		if !slices.ContainsFunc(lines, func(line []string) bool { return slices.Equal(line, want) }) {
			t.Errorf("no line %q in %q", want, lines)
		}
	}
	for _, field := range slices.Concat(lines...) {
		if _, err := sheet.ParseNumber(field); err != nil && strings.IndexAny(strings.TrimSpace(field), "=+-@") == 0 {
			t.Errorf("%q would run as a formula", field)
		}
	}
}
