package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
)

// The longest reinforced handrail: 4025 mm overall is a span of 3975 mm.
func ExampleSolve() {
	balcony := calc.Case{
		Calculator: "juliet",
		Inputs:     sheet.Pairs("occupancy=ii handrail=reinforced length_mm=4100 glass_mm=10 bracket_spacing_mm=500 wind_kpa=1.35"),
	}
	limit, err := calc.Solve(balcony, "length_mm")
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(limit.Status, limit.Bound, limit.Value, limit.Governing)
	// Output: found max 4025 handrail_deflection
}

func TestSolveNamesAnUnknownCalculator(t *testing.T) {
	if _, err := calc.Solve(calc.Case{Calculator: "purlins"}, "spacing_mm"); err == nil || !strings.HasPrefix(err.Error(), "calculator:") {
		t.Errorf("got %v", err)
	}
}
