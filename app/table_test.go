package app_test

import (
	"strings"
	"testing"

	"github.com/spancheck/spancheck/app"
)

func TestATableCanBeStoppedOpenedAndSaved(t *testing.T) {
	p := visit(t, "#/juliet")
	p.Handle(app.Event{Action: "tab", Arg: "table"})
	p.do("table-cancel", "", "")
	p.expectText("Stopped at 0 of")
	p.click("Go on")
	for arg, value := range map[string]string{"00": "3500", "01": "3700", "02": "100", "1": ""} {
		p.do("table-set", arg, value)
	}
	p.expectText("This case", "× 10")
	p.click("Save CSV")
	if csv := p.files["Utilisation.csv"]; !strings.Contains(csv, "\n3600,1.0") {
		t.Errorf("got %q", p.files)
	}
	p.do("table-cell", "", "1")
	if p.expectVerdict("fail"); p.field("length_mm") != "3600" {
		t.Errorf("the cell opened at %q", p.field("length_mm"))
	}

	p.do("tab", "table", "")
	p.do("table-set", "02", "0,0001")
	p.expectText("250")
	p.do("table-set", "01", "3,700")
	p.expectText(`Rows, To: "3,700" could mean`)
}

func TestTheLastTableIsFadedAndOpensNothingOnceTheCaseHasChanged(t *testing.T) {
	p := visit(t, "#/juliet")
	p.do("tab", "table", "")
	p.Handle(app.Event{Action: "input", Name: "length_mm", Value: "3001"})
	if attribute(p.html(), "aria-busy") != "true" {
		t.Error("the last table is not marked")
	}
	p.do("table-cell", "", "0")
	if p.field("length_mm") != "3001" || attribute(p.html(), "aria-busy") != "false" {
		t.Errorf("the length is %s in: %s", p.field("length_mm"), p.regions["tab-table"])
	}
}

func TestATableDrawsOnlyWhatIsInViewAndPrintsTheRest(t *testing.T) {
	p := visit(t, "#/juliet")
	p.do("tab", "table", "")
	for arg, value := range map[string]string{"00": "1000", "01": "3990", "02": "10", "1": ""} {
		p.do("table-set", arg, value)
	}
	shows := func(lengths ...string) bool {
		all := true
		for _, length := range lengths {
			all = all && strings.Contains(p.regions["table-grid"], ">"+length+"</th>")
		}
		return all
	}
	if !shows("1000", "1120") || shows("1300") {
		t.Errorf("at the top: %s", p.regions["table-grid"])
	}
	// A row is 27 pixels high.
	if p.do("table-view", "moving", "0 6750 700 400"); !shows("3500", "3620") || shows("3000") {
		t.Errorf("at row 250: %s", p.regions["table-grid"])
	}
	if p.do("table-set", "01", "1500"); !shows("1400", "1500") {
		t.Errorf("after it has shrunk: %s", p.regions["table-grid"])
	}
	for _, view := range []string{"", "-50 -50 0 0", "x", "9999999 9999999 1 1"} {
		if p.do("table-view", "", view); !strings.Contains(p.regions["table-grid"], `tabindex="0"`) {
			t.Errorf("the view %q has no cell for the keyboard", view)
		}
	}
	p.do("table-set", "01", "3990")
	p.click("Print")
	p.expectText("2990", "Only the first 200 rows")
}
