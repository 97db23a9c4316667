package calc_test

import (
	"strconv"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
)

func eachExample(b *testing.B, measure func(*testing.B, calc.Case)) {
	for _, c := range calc.Calculators() {
		for i, e := range c.Examples {
			b.Run(c.ID+"/"+strconv.Itoa(i+1), func(b *testing.B) { measure(b, calc.Case{Calculator: c.ID, Inputs: e.Inputs}) })
		}
	}
}

// BenchmarkCheck measures a full check without steps, reading the inputs included.
func BenchmarkCheck(b *testing.B) {
	eachExample(b, func(b *testing.B, c calc.Case) {
		for b.Loop() {
			if r := calc.Check(c); r.Verdict == sheet.Error {
				b.Fatal(r.Error)
			}
		}
	})
}

// BenchmarkEvaluate measures one cell of a table: a case that is already read, without its combinations' names.
func BenchmarkEvaluate(b *testing.B) {
	eachExample(b, func(b *testing.B, c calc.Case) {
		k := calc.Find(c.Calculator).Bind(c.Inputs, nil)
		for b.Loop() {
			if k.Evaluate().Verdict == sheet.Error {
				b.Fatal(k.Check().Error)
			}
		}
	})
}
