package ridgelight

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/spancheck/spancheck/calc/sheet"
)

// With the working, every check is made in every trial. Without it, the screen chooses.
func TestScreeningChangesNoResult(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyModule(t).With(sheet.Pairs("wind_zone=typed"))
		for _, input := range form.Inputs() {
			number := func(least, most float64) {
				in[input.Key] = sheet.Num(least + (most-least)*float64(rapid.IntRange(0, 8).Draw(t, input.Key))/8)
			}
			switch _, given := in[input.Key]; {
			case given, input.Key == "snow_position", input.Key == "combination_annex":
			case input.Kind == sheet.KindChoice:
				in[input.Key] = sheet.Text(rapid.SampledFrom(input.Choices).Draw(t, input.Key).Value)
			case input.Kind == sheet.KindFlag:
				in[input.Key] = sheet.Bool(rapid.Bool().Draw(t, input.Key))
			case input.Key == "gamma_g":
				number(1.35, input.Max) // less may be refused, with ξ and CC1
			case input.Unit == sheet.KPa:
				number(input.Min/5, input.Max/5)
			default:
				number(input.Min, input.Max)
			}
		}
		in["combination_annex"] = sheet.Text("cz") // it has 6.10a and 6.10b, and wind with exceptional snow
		k := Calculator.Bind(Calculator.Used(in), siteWith("annex=hu altitude_m=100 pitch_deg=30"))
		screened, full := k.Check(), k.Explain()
		if full.Verdict == sheet.Error {
			t.Fatal(full.Error)
		}
		full.Working = nil
		for i := range full.Checks {
			full.Checks[i].Step = -1
		}
		if diff := cmp.Diff(full, screened); diff != "" {
			t.Error(diff)
		}
	})
}
