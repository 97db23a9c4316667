package app_test

import (
	"encoding/json"
	"testing"

	"github.com/spancheck/spancheck/app"
	"github.com/spancheck/spancheck/internal/tablejob"
)

// helpedPage has one helper, which works only when the test says so.
type helpedPage struct {
	*page
	told string
}

func (p *helpedPage) Share(message string) { p.told = message }

func visitHelped(t *testing.T) *helpedPage {
	p := &helpedPage{page: &page{t: t, regions: map[string]string{}, files: map[string]string{}}}
	p.App = app.New(p, nil, app.Start{Fragment: "#/juliet"})
	p.do("tab", "table", "")
	for arg, value := range map[string]string{"00": "1000", "01": "3990", "02": "10", "1": ""} {
		p.do("table-set", arg, value)
	}
	return p
}

// answer has the helper do all of a job, and hands the cells to the page.
func (p *helpedPage) answer(job string) {
	var helper tablejob.Helper
	helper.Post = func(id string, cells []byte) { p.Handle(app.Event{Action: "table-cells", Value: id, Data: cells}) }
	helper.Again = func() { helper.Handle("", nil) }
	helper.Handle(job, []byte{0, 1})
}

func (p *helpedPage) cellsWanted() int {
	var job tablejob.Job
	if err := json.Unmarshal([]byte(p.told), &job); err != nil {
		p.t.Fatalf("%q: %v", p.told, err)
	}
	return job.Cells
}

func TestAHelpersCellsAreKeptAndNotAskedForTwice(t *testing.T) {
	p := visitHelped(t)
	if p.told != tablejob.Stop {
		t.Errorf("the table is done, but the helper was told %q", p.told)
	}
	p.Handle(app.Event{Action: "table-set", Arg: "02", Value: "5"})
	if p.cellsWanted() != 599 {
		t.Errorf("the helper was told %s", p.told)
	}
	p.answer(p.told)
	p.Handle(app.Event{Action: "table-cancel"})
	if p.expectText("Stopped at 599 of 599"); p.told != tablejob.Stop {
		t.Errorf("the table is stopped, but the helper was told %q", p.told)
	}
	if p.Handle(app.Event{Action: "table-resume"}); p.cellsWanted() != 0 {
		t.Errorf("the helper was told %s", p.told)
	}
}

// Late cells of a lighter case would pass where this one fails.
func TestCellsOfAnEarlierTableAreNeverTaken(t *testing.T) {
	p := visitHelped(t)
	p.Handle(app.Event{Action: "input", Name: "wind_kpa", Value: "0.5"})
	earlier := p.told
	p.Handle(app.Event{Action: "input", Name: "wind_kpa", Value: "5"})
	p.answer(earlier)
	p.Handle(app.Event{Action: "table-cancel"})
	p.expectText("Stopped at 0 of 300")
}
