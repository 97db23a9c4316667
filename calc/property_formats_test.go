package calc_test

import (
	"bytes"
	"encoding/csv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
	"github.com/spancheck/spancheck/internal/schedule"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestACaseSurvivesFileAndLink(t *testing.T) {
	t.Parallel()
	eachCalculator(t, func(t *testing.T, c *sheet.Calculator) {
		forRandomCases(t, c, 30, func(k calc.Case) {
			kept := project.Case{Case: k}
			inProject := project.Project{Site: k.Site, Cases: []project.Case{{Case: calc.Case{Calculator: k.Calculator, Name: k.Name, Inputs: k.Inputs}}}}
			for way, back := range map[string]project.Case{
				"case file":    must(project.Parse(must(kept.Marshal()))).Cases[0],
				"project file": must(project.Parse(must(inProject.Marshal()))).SitedCases()[0],
				"link":         must(project.ParseLink(must(kept.Link()))),
			} {
				if diff := cmp.Diff(k, back.Case) + cmp.Diff(calc.Check(k), calc.Check(back.Case)); diff != "" {
					t.Errorf("through a %s:\n%s", way, diff)
				}
			}
		})
	})
}

// scheduleOf writes a CSV file as a user's own program might.
func scheduleOf(t *testing.T, c *sheet.Calculator, cases []calc.Case) []byte {
	t.Helper()
	rows := [][]string{{"name", "calculator"}}
	for _, k := range cases {
		rows = append(rows, []string{k.Name, k.Calculator})
	}
	for _, in := range c.Inputs() {
		rows[0] = append(rows[0], in.Key)
		for i, k := range cases {
			rows[i+1] = append(rows[i+1], k.Inputs[in.Key].String())
		}
	}
	var file bytes.Buffer
	if err := csv.NewWriter(&file).WriteAll(rows); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestACaseSurvivesASchedule(t *testing.T) {
	t.Parallel()
	// A schedule has one site for all its rows.
	site := sheet.Site{
		"wind": sheet.Pairs("annex=de zone=2 terrain=inland height_m=8 building=duopitch length_m=60 width_m=24 pitch_deg=12"),
		"snow": sheet.Pairs("annex=de zone=2 altitude_m=380 pitch_deg=12"),
	}
	// A cell keeps no kind, so the choice "1" may come back as a number.
	writtenAlike := cmp.Transformer("text", func(inputs sheet.Inputs) map[string]string {
		texts := map[string]string{}
		for key, value := range inputs {
			texts[key] = value.String()
		}
		return texts
	})
	eachCalculator(t, func(t *testing.T, c *sheet.Calculator) {
		cases, options := randomCases(c, 40), wire.Options{Base: &calc.Case{Calculator: c.ID, Site: site}}
		written := scheduleOf(t, c, cases)
		first := must(schedule.Load("first", written, options, nil))
		exported := func(format wire.Format, comma bool) []byte {
			var file bytes.Buffer
			if err := first.Export(&file, format, comma); err != nil {
				t.Fatal(err)
			}
			return file.Bytes()
		}
		for way, file := range map[string][]byte{
			"CSV as written": written, "exported CSV": exported(wire.CSV, false),
			"exported CSV with decimal commas": exported(wire.CSV, true), "exported workbook": exported(wire.XLSX, false),
		} {
			back := must(schedule.Load(way, file, options, nil))
			for i, k := range cases {
				k.Format, k.Site = calc.Format, site
				want, row := calc.Check(k), back.Row(i)
				if diff := cmp.Diff(k, back.Case(i), writtenAlike); diff != "" {
					t.Fatalf("through %s:\n%s", way, diff)
				}
				if row.Verdict != want.Verdict || row.Utilisation != want.Utilisation {
					t.Fatalf("through %s, %s is a %s at %v %s, and was a %s at %v", way, k.Name, row.Verdict, row.Utilisation, row.Error, want.Verdict, want.Utilisation)
				}
			}
		}
	})
}
