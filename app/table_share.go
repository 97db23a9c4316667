package app

import (
	"strconv"

	"github.com/spancheck/spancheck/internal/tablejob"
)

// Sharer is a [Host] with other threads that can help with a table.
type Sharer interface {
	// Share sends a message to every helper. Each answers with "table-cells" events.
	Share(message string)
}

// sharing is what the helpers were last told to work on.
type sharing struct {
	run *tableRun
	// jobs counts the messages, and so tells the cells of this run from those of one before.
	jobs int
}

func (s *sharing) id() string { return strconv.Itoa(s.jobs) }

// shareTable sets the helpers to the table under way, or stops them.
func (a *App) shareTable() {
	var run *tableRun
	if a.open.table.pending() {
		run = a.open.table.run
	}
	host, shares := a.host.(Sharer)
	if !shares || run == a.sharing.run {
		return
	}
	a.sharing = sharing{run, a.sharing.jobs + 1}
	if run == nil {
		host.Share(tablejob.Stop)
		return
	}
	job, t := run.job, run.table
	job.ID, job.Cells = a.sharing.id(), t.Size()
	// A table that was stopped has its last cells already.
	for width := len(t.Cols.Headings); job.Cells > 0 && t.Cell((job.Cells-1)/width, (job.Cells-1)%width).Verdict != ""; {
		job.Cells--
	}
	host.Share(toJSON(job))
}

// takeCells keeps a helper's cells. The next tick draws them.
func (a *App) takeCells(e Event) {
	if run := a.sharing.run; run != nil && e.Value == a.sharing.id() {
		_ = run.table.Unpack(e.Data) // the page works out any that it did not get
	}
}
