package calc_test

import (
	"strconv"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
)

// BenchmarkCheck measures a full check without steps, reading the inputs included.
func BenchmarkCheck(b *testing.B) {
	for _, c := range calc.Calculators() {
		for i, e := range c.Examples {
			b.Run(c.ID+"/"+strconv.Itoa(i+1), func(b *testing.B) {
				for b.Loop() {
					if r := calc.Check(calc.Case{Calculator: c.ID, Inputs: e.Inputs}); r.Verdict == sheet.Error {
						b.Fatal(r.Error)
					}
				}
			})
		}
	}
}
