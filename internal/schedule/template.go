package schedule

import (
	"io"
	"slices"
	"strings"

	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/schedule/grid"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// Template writes a schedule to fill in: a column for each of the calculator's
// inputs, and its first example as a row. A workbook also has lists of the
// choices, and a sheet that explains the columns.
func Template(w io.Writer, calculator string, format wire.Format, comma bool) error {
	c, err := calculatorOption(calculator)
	if err != nil {
		return err
	}
	var example sheet.Example
	if len(c.Examples) > 0 {
		example = c.Examples[0]
	}
	header, filled := textCells(nameHeader, calculatorHeader), textCells(example.Name, c.ID)
	guide := [][]grid.Cell{textCells("Column", "Meaning", "Takes", "If left blank", "Used when", "Help")}
	choices := map[int][]string{}
	for _, in := range c.Inputs() {
		choices[len(header)] = choiceValues(in)
		header = append(header, grid.Cell{Text: in.Key})
		filled = append(filled, binding{input: in, factor: 1}.exported(valueCell(example.Inputs[in.Key]), 0, 1))
		guide = append(guide, explain(in))
	}
	return write(w, format, comma,
		grid.Output{Name: "Schedule", Rows: slices.Values([][]grid.Cell{header, filled}), Widths: map[int]int{0: 40}, Choices: choices},
		grid.Output{Name: "Guide", Rows: slices.Values(guide), Widths: map[int]int{0: 26, 1: 34, 2: 34, 3: 18, 4: 34, 5: 80}},
	)
}

func choiceValues(in *sheet.Input) []string {
	if in.Kind == sheet.KindFlag {
		return []string{"yes", "no"}
	}
	var values []string
	for _, c := range in.Choices {
		values = append(values, c.Value)
	}
	return values
}

func explain(in *sheet.Input) []grid.Cell {
	takes := strings.Join(choiceValues(in), ", ")
	if in.Kind == sheet.KindNumber {
		takes = in.Range()
	}
	blank := "an error"
	switch {
	case !in.Default.Blank():
		blank = "takes " + in.Default.String()
	case in.NeededWhen.String() != "":
		blank = "an error when " + in.NeededWhen.String()
	case in.Optional:
		blank = "allowed"
	}
	return textCells(in.Key, in.Label, takes, blank, in.When.String(), in.Help)
}
