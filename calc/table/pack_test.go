package table_test

import (
	"testing"

	"github.com/spancheck/spancheck/calc/table"
)

func TestPackedCellsWaitTheirTurnAndOthersAreRefused(t *testing.T) {
	lay := func(rows string) *table.Table {
		made, err := layOut(purlin, wallBeam, rows, "wind_pressure_kpa=0.5,1", table.Spec{Show: "uls_down_kn_m"})
		if err != nil {
			t.Fatal(err)
		}
		return made
	}
	helper, page := lay("spacing_mm=1000,2000"), lay("spacing_mm=1000,2000")
	last := helper.Pack(nil, 1, 1)
	page.Fill(1)
	// The first cell is there already, and there is no third row.
	if err := page.Unpack(helper.Pack(helper.Pack(last, 0, 0), 2, 0)); err != nil {
		t.Fatal(err)
	}
	if got := page.Cell(1, 1).Value; got != 1.5*2*1 || page.Filled() != 1 || page.Known() != 2 || helper.Known() != 0 {
		t.Errorf("got %v, with %d filled and %d known", got, page.Filled(), page.Known())
	}
	if !page.Fill(3) || page.Known() != 4 {
		t.Errorf("%d of 4 cells are known", page.Known())
	}

	for size := 1; size < len(last); size++ {
		if cut := lay("spacing_mm=1000,2000"); cut.Unpack(last[:size]) == nil || cut.Known() != 0 {
			t.Errorf("%d of %d bytes were taken", size, len(last))
		}
	}
	if lay("spacing_mm=1000").Unpack(last) == nil {
		t.Error("a cell outside the table was taken")
	}
}
