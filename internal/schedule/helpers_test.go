package schedule

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// The tests use wall beams whose downward strength governs. By EN 1990
// expression 6.10 its utilisation is 1.5 × pressure × spacing / capacity:
// 1.5 × 0.8 × 1.2 / 2 = 0.72 for A, and 1.5 × 1 × 1.5 / 2 = 1.125 for B.
const (
	header = "name,calculator,function,spacing_mm,wind_pressure_kpa,wind_suction_kpa," +
		"capacity_from,capacity_down_kn_m,capacity_up_kn_m,capacity_sls_kn_m"
	rowA  = "A,purlin,wall,1200,0.8,-1,table,2,4,5"
	rowB  = "B,purlin,wall,1500,1,-1,table,2,4,5"
	clean = header + "\n" + rowA + "\n" + rowB + "\n"

	utilisationA, utilisationB = 0.72, 1.125
	// bad stands for an error among utilisations.
	bad = -1
)

// onWall has row A as its base case.
func onWall() wire.Options {
	return wire.Options{Base: &calc.Case{Calculator: "purlin", Inputs: sheet.Pairs(`function=wall spacing_mm=1200 wind_pressure_kpa=0.8
		wind_suction_kpa=-1 capacity_from=table capacity_down_kn_m=2 capacity_up_kn_m=4 capacity_sls_kn_m=5`)}}
}

func load(t testing.TB, file string, o wire.Options) *Schedule {
	t.Helper()
	s, err := Load("test", []byte(file), o, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func rowsOf(s *Schedule) []wire.Row { return s.Page(wire.View{}, 0, 0).Rows }

func wantUtilisations(t *testing.T, s *Schedule, want ...float64) {
	t.Helper()
	rows := rowsOf(s)
	if len(rows) != len(want) {
		t.Fatalf("got %d rows, want %d: %+v", len(rows), len(want), rows)
	}
	for i, r := range rows {
		if want[i] == bad && r.Verdict == sheet.Error {
			continue
		}
		if r.Verdict != sheet.VerdictOf(want[i]) || math.Abs(r.Utilisation-want[i]) > 1e-12 {
			t.Errorf("row %d: got %s at %v %s, want %v", r.Number, r.Verdict, r.Utilisation, r.Error, want[i])
		}
	}
}

func wantText(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("%q lacks %q", got, part)
		}
	}
}

func wantRefusal(t *testing.T, file string, o wire.Options, parts ...string) {
	t.Helper()
	_, err := Load("test", []byte(file), o, nil)
	if err == nil {
		t.Fatalf("the file was accepted, want a refusal with %q", parts)
	}
	wantText(t, err.Error(), parts...)
}

func notesOf(s *Schedule) string {
	var text strings.Builder
	for _, n := range s.Summary().Notes {
		if n.Warning {
			text.WriteString("warning: ")
		}
		text.WriteString(n.Text + "\n")
	}
	return text.String()
}

func export(t testing.TB, s *Schedule, format wire.Format, comma bool) string {
	t.Helper()
	var out bytes.Buffer
	if err := s.Export(&out, format, comma); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
