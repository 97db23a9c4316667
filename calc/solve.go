package calc

import "github.com/spancheck/spancheck/calc/solve"

// Solve finds the limit of a numeric input at which the case still passes, and
// the check that sets it. The error is for bad input. Package solve has the
// options, and the fixes for a failing case; give it [Case.Bind].
func Solve(c Case, key string) (solve.Limit, error) {
	k, err := c.Bind()
	if err != nil {
		return solve.Limit{}, err
	}
	return solve.Find(k, key, solve.Options{})
}
