package beam

import "math"

// reach is how far an equation looks from its own unknown: past two hinges to the next support.
const reach = 3

// equation holds the coefficients from reach before its own unknown to twice
// that after it, which leaves room for pivoting. Solving turns value into the unknown.
type equation struct {
	terms [3*reach + 1]float64
	value float64
}

// band is a banded system of linear equations.
type band []equation

func (b band) term(row, column int) *float64 { return &b[row].terms[column-row+reach] }

func (b band) add(row, column int, v float64) { *b.term(row, column) += v }

func (b band) couple(i, j int, v float64) {
	b.add(i, j, v)
	b.add(j, i, v)
}

func (b band) holdAtZero(row int) {
	b[row] = equation{}
	b.add(row, row, 1)
}

// solve is Gaussian elimination with partial pivoting, as a hinge's equation has nothing on the diagonal.
func (b band) solve() {
	last := len(b) - 1
	for i := range b {
		below, right := min(i+reach, last), min(i+2*reach, last)
		pivot := i
		for row := i + 1; row <= below; row++ {
			if math.Abs(*b.term(row, i)) > math.Abs(*b.term(pivot, i)) {
				pivot = row
			}
		}
		if pivot != i {
			for column := i; column <= right; column++ {
				p, q := b.term(i, column), b.term(pivot, column)
				*p, *q = *q, *p
			}
			b[i].value, b[pivot].value = b[pivot].value, b[i].value
		}
		for row := i + 1; row <= below; row++ {
			factor := *b.term(row, i) / *b.term(i, i)
			if factor == 0 {
				continue
			}
			for column := i + 1; column <= right; column++ {
				b.add(row, column, -factor**b.term(i, column))
			}
			b[row].value -= factor * b[i].value
		}
	}
	for i := last; i >= 0; i-- {
		for column := i + 1; column <= min(i+2*reach, last); column++ {
			b[i].value -= *b.term(i, column) * b[column].value
		}
		b[i].value /= *b.term(i, i)
	}
}
