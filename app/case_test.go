package app_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/spancheck/spancheck/app"
	"github.com/spancheck/spancheck/app/store/storetest"
	"github.com/spancheck/spancheck/calc"
)

// visit opens a fresh browser at a route. The Juliet opens on the maker's plain rail, 3550 mm long.
func visit(t testing.TB, route string) *page {
	return open(t, storetest.New(), app.Start{Fragment: route})
}

func TestEveryExampleOpensInEveryTabAndLeavesNothingBehind(t *testing.T) {
	storage := storetest.New()
	p := open(t, storage, app.Start{})
	for _, c := range calc.Calculators() {
		for i, e := range c.Examples {
			p.do("route", "", "#/"+c.ID+"/"+strconv.Itoa(i+1))
			p.expectVerdict(string(calc.Check(calc.Case{Calculator: c.ID, Inputs: e.Inputs}).Verdict))
			for key := range e.Inputs {
				if !strings.Contains(p.html(), ` name="`+key+`"`) {
					t.Errorf("%s has no field %s", e.Name, key)
				}
			}
			for _, tab := range []string{"table", "products", "report"} {
				if p.do("tab", tab, ""); strings.Contains(p.html(), "NaN") || strings.Contains(p.html(), `role="alert"`) {
					t.Errorf("%s, %s: %s", e.Name, tab, p.text())
				}
			}
		}
		p.do("route", "", "#/"+c.ID+"/blank")
		for _, tab := range []string{"table", "products", "report", "result"} {
			p.do("tab", tab, "")
			p.expectVerdict("error")
		}
	}
	if len(storage.Entries) > 0 {
		t.Errorf("looking around stored %v", storage.Entries)
	}
}

func TestABadFieldIsMarkedAndLeavesNoResultAtOnce(t *testing.T) {
	p := visit(t, "#/juliet")
	p.Handle(app.Event{Action: "input", Name: "length_mm", Value: "6"})
	p.expectVerdict("error")
	p.expectText("Handrail length: 6 mm is outside")
	for _, stale := range []string{"Pass", "Working", "max "} {
		p.expectNoText(stale)
	}
	if !strings.Contains(p.regions["around-field--length_mm"], `aria-invalid="true"`) {
		t.Error("the field is not marked")
	}
}

// The facade guide's mullion needs 183.5 cm⁴.
func TestASizingGivesItsAnswerWhereTheVerdictStands(t *testing.T) {
	p := visit(t, "#/facade")
	p.typeIn("ix_cm4", "")
	p.expectVerdict("info")
	p.expectText("Info 183.5 cm⁴")
}

func TestAnAmbiguousNumberAsks(t *testing.T) {
	p := visit(t, "#/juliet")
	p.typeIn("length_mm", "1,500")
	p.expectVerdict("error")
	p.expectText("1500 mm", "1.5 mm")
	p.click("1500 mm")
	if p.expectVerdict("pass"); p.field("length_mm") != "1500" {
		t.Errorf("the field holds %q", p.field("length_mm"))
	}
}

func TestAKeystrokePatchesOnlyWhatChangedAndIsInView(t *testing.T) {
	p := visit(t, "#/juliet")
	p.typeIn("length_mm", "3000")
	p.do("in-view", "", "drawings part-0")
	p.Handle(app.Event{Action: "input", Name: "length_mm", Value: "3001"})
	for id, want := range map[string]bool{"checks": true, "drawings": true, "around-field--occupancy": false, "values": false, "app": false} {
		if slices.Contains(p.patched, id) != want {
			t.Errorf("patched %v", p.patched)
		}
	}
	p.expectNoText("max ")
	p.settle()

	fresh := visit(t, "#/juliet")
	fresh.typeIn("length_mm", "3001")
	if p.region("tab-result") != fresh.region("tab-result") {
		t.Error("what was out of view did not catch up")
	}
}

// The reinforced rail's longest span is 3975 mm, so its length is 4025 mm.
func TestALimitShowsAndAFixPasses(t *testing.T) {
	p := visit(t, "#/juliet")
	p.typeIn("handrail", "reinforced")
	p.typeIn("length_mm", "4100")
	p.expectVerdict("fail")
	p.expectText("max 4025 mm")
	p.click("Handrail length: 4025")
	p.expectVerdict("pass")
	p.click("Undo")
	p.expectVerdict("fail")
}

func TestOutputFollowsTheDecimalMark(t *testing.T) {
	p := open(t, storetest.New(), app.Start{Fragment: "#/purlin", Comma: true})
	p.expectText("95,6 %", "1,35 G + 1,5 S + 0,9 W (6.10)")
	p.do("setting", "decimal", "point")
	p.expectText("95.6 %")
	p.expectNoText("95,6")
}

func TestAnImportedCatalogueIsRankedAndItsProductIsNamedUntilChanged(t *testing.T) {
	p := visit(t, "#/facade")
	p.do("tab", "products", "")
	// The guide's mullion needs 183.5 cm⁴.
	p.upload("catalogue-import", "Range.csv", "Our mullions\r\n\r\nname;weight (kg/m);ix_cm4\r\nHeavy;4,5;400\r\nLight;2,0;183\r\nMiddle;3,1;184\r\n")
	p.click("Choose for me")
	if p.expectVerdict("pass"); p.field("ix_cm4") != "184" {
		t.Errorf("chose %q", p.field("ix_cm4"))
	}
	p.do("tab", "report", "")
	p.typeIn("wind_kpa", "0.7")
	p.expectText("Product: Middle")
	p.typeIn("ix_cm4", "190")
	p.expectNoText("Product: Middle")
}

func TestAnEmbedKeepsToItsLocks(t *testing.T) {
	p := open(t, nil, app.Start{Embedded: true})
	const settings = `{"calculator": "juliet", "inputs": {"length_mm": 3700, "wind_kpa": 1.3}, "locked": ["handrail"], "hidden": ["wind_kpa"]}`
	if err := p.Configure(settings); err != nil {
		t.Fatal(err)
	}
	p.typeIn("handrail", "reinforced")
	p.typeIn("wind_kpa", "0")
	p.do("undo", "", "")
	p.expectVerdict("fail")
	p.expectNoText("Handrail: Aerofoil")
	if strings.Contains(p.html(), `name="wind_kpa"`) || !strings.Contains(p.reported, `"verdict":"fail"`) {
		t.Errorf("shows the hidden field, or reported %s", p.reported)
	}
	p.click("Report")
	p.expectText("1.3 kN/m²")
	if p.typeIn("length_mm", "2500,5"); !strings.Contains(p.reported, `"length_mm":2500.5`) {
		t.Errorf("reported %s", p.reported)
	}

	if err := p.Configure(`{"calculator": "juliet", "locked": ["handrial"]}`); err == nil || !strings.Contains(err.Error(), "did you mean handrail?") {
		t.Errorf("got %v", err)
	}
	p.expectVerdict("")
}

func TestTheScriptAPIAnswersWithAResultEvenForNonsense(t *testing.T) {
	const hall = `{"calculator": "snow", "inputs": {"annex": "en", "ground_snow_kpa": 1, "pitch_deg": 0}}`
	for given, want := range map[string]string{hall: `"roof_snow_kpa":0.8`, `{"cases": []}`: "not a project", `7`: `"verdict":"error"`} {
		if got := app.CheckJSON(given, false); !strings.Contains(got, want) || strings.Contains(got, `"steps"`) {
			t.Errorf("%s gave %s", given, got)
		}
	}
	if got := app.CheckJSON(hall, true); !strings.Contains(got, `"expression"`) {
		t.Errorf("no steps in %s", got)
	}
}
