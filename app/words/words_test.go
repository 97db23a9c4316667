package words

import "testing"

func TestNumbers(t *testing.T) {
	point, comma := Numbers{}, Numbers{Comma: true}
	for got, want := range map[string]string{
		point.Shown(0.78125, "kN/m"):                    "0.7813 kN/m",
		comma.Shown(-24.349, "°"):                       "−24,35°",
		point.Shown(6e-17, ""):                          "0",
		point.Exact(18030):                              "18030",
		comma.Exact(-180300.5):                          "−180\u202f300,5",
		comma.Percent(1.0004):                           "100,1\u00a0%",
		comma.Combination("(c) 1.35 G + 1.5 S (6.10b)"): "(c) 1,35 G + 1,5 S (6.10b)",
		comma.Heading("Expression 6.10"):                "Expression 6.10",
		Fill("{2} of {1}", "{2}", "b"):                  "b of {2}",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
