package app

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/table"
	"github.com/spancheck/spancheck/internal/project"
	"github.com/spancheck/spancheck/internal/tablejob"
)

// tableRun is the working out of one table.
type tableRun struct {
	table     *table.Table
	job       tablejob.Job
	err       error
	number    int
	started   time.Time
	cancelled bool
}

func (r *tableRun) done() bool { return r != nil && r.err == nil && r.table.Filled() == r.table.Size() }

// long reports whether the run has taken long enough to show its progress.
func (r *tableRun) long() bool { return time.Since(r.started) >= progressInterval }

func (t *tableState) pending() bool {
	return t.run != nil && t.run.err == nil && !t.run.cancelled && !t.run.done()
}

// work fills the cells in view first.
func (t *tableState) work(until time.Time) {
	if !t.pending() {
		return
	}
	// The clock is slow to read in a browser, so cheap cells go several at a time.
	cells := 20
	if t.run.table.Quantity.Kind == table.Limit {
		cells = 2
	}
	for i, at := range t.gaps(t.run) {
		if i%cells == 0 && !time.Now().Before(until) {
			return
		}
		t.run.table.FillCell(at[0], at[1])
	}
	for t.pending() && time.Now().Before(until) {
		t.run.table.Fill(cells)
	}
}

// refreshTable starts the table if it is on screen and has no run for the present inputs.
func (a *App) refreshTable() {
	defer a.shareTable()
	o := &a.open
	t := &o.table
	if a.screen != caseScreen || o.tab != tableTab || o.bound == nil {
		t.run = nil
		t.hide()
		return
	}
	if t.show == "" {
		t.offered = slices.DeleteFunc(table.ReadyMade(), func(r table.Ready) bool { return r.Calculator != o.Calculator })
	}
	if t.show == "" || !t.fits(o.bound) {
		t.suggest(o.bound)
	}
	if t.run == nil {
		t.start(o.bound, o.checked.Case)
	}
	switch {
	case t.run.err != nil:
		t.hide()
	case t.run.done():
		t.shown, t.charted = t.run, t.run
	case t.run.cancelled:
		t.shown, t.charted = t.run, nil
	case t.run.long() || t.gaps(t.run) == nil:
		t.shown = t.run
	}
}

// tableCanWait reports whether a table is under way that has nothing worth drawing yet.
func (a *App) tableCanWait() bool {
	t := &a.open.table
	before := t.shown
	if a.refreshTable(); !t.pending() || t.shown != before {
		return false
	}
	if t.shown != t.run {
		return true
	}
	gapsClosed := t.drawnGaps > 0 && t.gaps(t.run) == nil
	return !gapsClosed && time.Since(a.drawnAt) < progressInterval
}

func (t *tableState) window(run *tableRun) report.TableWindow { return t.view.Window(run.table) }

func (t *tableState) gaps(run *tableRun) [][2]int { return t.window(run).Gaps(run.table) }

func (t *tableState) start(k *sheet.Case, checked calc.Case) {
	t.runs++
	t.view.Spare = false
	run := &tableRun{job: tablejob.Job{Case: checked}, number: t.runs, started: time.Now()}
	t.run = run
	if i := slices.IndexFunc(t.offered, func(r table.Ready) bool { return r.Name == t.ready }); i >= 0 {
		run.job = tablejob.Job{Case: calc.Case{Calculator: checked.Calculator, Inputs: t.offered[i].Inputs}, Ready: t.ready}
	} else if run.job.Spec, run.err = t.spec(k.Calculator); run.err != nil {
		return
	}
	run.table, run.err = run.job.Table()
}

// hide takes the table off the page, where the next starts at its first cell.
func (t *tableState) hide() {
	t.shown, t.charted, t.view.Left, t.view.Top = nil, nil, 0, 0
	if t.view.Width == 0 {
		t.view = laptopView
	}
}

// laptopView serves until the browser has told the size.
var laptopView = report.Viewport{Width: 730, Height: 400}

// setTableView takes the four numbers of a [report.Viewport]. Arg is "moving" if the reader is.
func (a *App) setTableView(e Event) {
	v := &a.open.table.view
	v.Spare = v.Spare || e.Arg == "moving"
	given := strings.Fields(e.Value)
	for i, number := range [...]*int{&v.Left, &v.Top, &v.Width, &v.Height} {
		if i < len(given) {
			*number, _ = strconv.Atoi(given[i])
		}
	}
}

func (a *App) cancelTable(Event) { a.pauseTable(true) }

func (a *App) resumeTable(Event) { a.pauseTable(false) }

func (a *App) pauseTable(paused bool) {
	if run := a.open.table.run; run != nil {
		run.cancelled = paused
	}
}

// openTableCell adds the cell's case to the project. The Value counts cells row by row.
func (a *App) openTableCell(e Event) {
	run := a.open.table.shown
	index, err := strconv.Atoi(e.Value)
	if err != nil || run == nil || run != a.open.table.run {
		return
	}
	t := run.table
	row, col := index/len(t.Cols.Headings), index%len(t.Cols.Headings)
	if t.Cell(row, col).Verdict == "" {
		return
	}
	c := withChanges(project.Case{Case: run.job.Case}, t.Changes(row, col))
	if c.Name = a.headingName(t.Rows, row); t.Cols.Label != "" {
		c.Name += ", " + a.headingName(t.Cols, col)
	}
	a.openAsNew(c, false)
	a.focus = "case-name"
}

func (a *App) headingName(side table.Side, i int) string {
	return side.Label + " " + sheet.WithUnit(a.numbers().Heading(side.Headings[i].Label), side.Unit)
}

func (a *App) saveTable(Event) {
	if run := a.open.table.run; run.done() {
		out := bytes.NewBufferString(byteOrderMark)
		err := run.table.WriteCSV(out, table.CSVOptions{DecimalComma: a.numbers().Comma, Assumptions: true})
		a.download(run.table.Title, ".csv", csvType, out.Bytes(), err)
	}
}
