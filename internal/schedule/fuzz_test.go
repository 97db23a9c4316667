package schedule

import (
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// FuzzCSV holds that no file causes a panic, that a row agrees with its case,
// and that exporting it changes no verdict.
func FuzzCSV(f *testing.F) {
	for _, seed := range []string{clean, beams, "sep=;\nTitle\nName;Spacing (m);x\n;m;\n\"a\"\"\";1,2;'=1\r\nb;1.200\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = ReadTable(data, wire.Options{}) // only a panic matters
		s, err := Load("fuzz", data, onWall(), nil)
		if err != nil {
			return
		}
		again, err := Load("again", []byte(export(t, s, wire.CSV, false)), wire.Options{}, nil)
		for i, r := range rowsOf(s) {
			if r.Verdict == sheet.Error {
				continue
			}
			if opened := calc.Check(s.Case(i)); opened.Verdict != r.Verdict || opened.Utilisation != r.Utilisation {
				t.Fatalf("the row is %+v, but its case %+v", r, opened)
			}
			if err != nil {
				t.Fatalf("the export is refused: %v", err)
			}
		}
		if err == nil && again.Summary().Counts != s.Summary().Counts {
			t.Fatalf("%+v became %+v", s.Summary().Counts, again.Summary().Counts)
		}
	})
}

// FuzzNumber holds the short cut to the full parser.
func FuzzNumber(f *testing.F) {
	for _, seed := range []string{"1200", "-0.8", "1.200", ".5", "5.", "1,5", "-", "0.123"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, errGot := parseNumber(text)
		if want, errWant := sheet.ParseNumber(text); got != want || (errGot == nil) != (errWant == nil) {
			t.Fatalf("got %+v, %v; want %+v, %v", got, errGot, want, errWant)
		}
	})
}

func FuzzWorksheet(f *testing.F) {
	f.Add(spacings(`<c r="A2" s="0"><f>A1</f><v>1200</v></c>`, `<c t="inlineStr"><is><t>a&amp;_x0041_</t></is></c><mergeCell ref="A2:A3"/>`))
	f.Fuzz(func(t *testing.T, worksheet string) {
		if s, err := Load("fuzz", []byte(workbook(t, "", worksheet)), onWall(), nil); err == nil && len(rowsOf(s)) == 0 {
			t.Fatal("a schedule without rows was accepted")
		}
	})
}
