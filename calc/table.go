package calc

import "github.com/spancheck/spancheck/calc/table"

// Tabulate returns a filled table of the case. The error is for a bad spec; a
// cell whose case is refused says why itself. To fill a table a slice at a
// time, give [Case.Bind] to [table.New].
func Tabulate(c Case, spec table.Spec) (*table.Table, error) {
	k, err := c.Bind()
	if err != nil {
		return nil, err
	}
	t, err := table.New(k, spec)
	if err != nil {
		return nil, err
	}
	t.Fill(t.Size())
	return t, nil
}
