package calc_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/table"
)

// The widest spacing of a wall beam: its capacity over 1.5 times the suction.
func ExampleTabulate() {
	beam := calc.Case{Calculator: "purlin", Inputs: sheet.Pairs(`function=wall wind_pressure_kpa=0.5
		capacity_from=table capacity_down_kn_m=3.027 capacity_sls_kn_m=2.619`)}
	t, err := calc.Tabulate(beam, table.Spec{
		Rows: table.Axis{Key: "wind_suction_kpa", From: 0.7, To: 1.1, Step: 0.2},
		Cols: table.Axis{Key: "capacity_up_kn_m", Values: []sheet.Value{sheet.Num(1.6), sheet.Num(2)}},
		For:  "spacing_mm",
	})
	if err == nil {
		err = t.WriteCSV(os.Stdout, table.CSVOptions{})
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output:
	// wind_suction_kpa \ capacity_up_kn_m,1.6,2
	// 0.7,1523,1904
	// 0.9,1185,1481
	// 1.1,969,1212
}

func TestTabulateNamesWhatIsWrong(t *testing.T) {
	for calculator, want := range map[string]string{"purlins": "calculator:", "purlin": `"spacing" is not an input`} {
		_, err := calc.Tabulate(calc.Case{Calculator: calculator}, table.Spec{Rows: table.Axis{Key: "spacing"}, Show: table.Overall})
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
