package timber

import (
	"strconv"
	"testing"

	"github.com/spancheck/spancheck/calc/sheet"
)

// BenchmarkEvaluate measures one cell of a table.
func BenchmarkEvaluate(b *testing.B) {
	run := func(name string, k *sheet.Case) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if k.Evaluate().Verdict == sheet.Error {
					b.Fatal(k.Check().Error)
				}
			}
		})
	}
	for i, e := range examples {
		run(strconv.Itoa(i+1), Calculator.Bind(e.Inputs, nil))
	}
}
