package tablejob

import "github.com/spancheck/spancheck/calc/table"

const (
	// enough is about how many cells it takes for Chromium to optimise the code behind them.
	enough = 8000
	// limitCost is what a cell that solves for a limit counts as.
	limitCost = 10
)

// rehearsal has an idle helper go over its last table again, and throw the cells away. A browser
// optimises only code that has run often, and the page shares the helper's code. So the small table
// that the tab opens with makes ready for the large one that the user is still typing.
type rehearsal struct {
	table *table.Table
	kind  kind
	// done counts the cells of this kind, whether for a job or not.
	done    int
	scratch []byte
}

// kind tells apart tables that run different code.
type kind struct{ calculator, rows, cols, quantity string }

func (r *rehearsal) take(calculator string, t *table.Table) {
	if k := (kind{calculator, t.Rows.Key, t.Cols.Key, t.Quantity.ID}); k != r.kind {
		r.kind, r.done = k, 0
	}
	r.table = t
}

func (r *rehearsal) due() bool { return r.table != nil && r.done < enough }

func (r *rehearsal) step() {
	r.scratch = pack(r.table, r.scratch[:0], r.done%r.table.Size())
	r.count()
}

func (r *rehearsal) count() {
	switch {
	case !r.due():
	case r.table.Quantity.Kind == table.Limit:
		r.done += limitCost
	default:
		r.done++
	}
}
