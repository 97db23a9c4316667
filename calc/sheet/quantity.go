package sheet

import "math"

// Q is a quantity: a number that remembers its formula while the working is
// being recorded, and is a bare number otherwise. Angles are in degrees.
type Q struct {
	v float64
	e *Expr
}

// N is a literal. Arithmetic on literals alone prints as its result, so let a
// symbol join in first: q.Times(5).Over(384) prints the 5 and the 384.
func N(v float64) Q { return Q{v: v} }

// V returns the number, for choosing a branch or a table row.
func (a Q) V() float64 { return a.v }

// Add returns a + b.
func (a Q) Add(b Q) Q { return Q{a.v + b.v, a.join(OpAdd, b)} }

// Sub returns a − b.
func (a Q) Sub(b Q) Q { return Q{a.v - b.v, a.join(OpSub, b)} }

// Mul returns a · b. The conversion forbids a fused multiply-add, so that every
// processor rounds alike.
func (a Q) Mul(b Q) Q { return Q{float64(a.v * b.v), a.join(OpMul, b)} }

// Div returns a / b.
func (a Q) Div(b Q) Q { return Q{a.v / b.v, a.join(OpDiv, b)} }

// Raise returns a to the power b.
func (a Q) Raise(b Q) Q { return Q{power(a.v, b.v), a.join(OpPow, b)} }

// Min returns the smaller of a and b, or NaN if either is.
func (a Q) Min(b Q) Q { return Q{min(a.v, b.v), a.join(OpMin, b)} }

// Max returns the larger of a and b, or NaN if either is.
func (a Q) Max(b Q) Q { return Q{max(a.v, b.v), a.join(OpMax, b)} }

// Plus returns a + k.
func (a Q) Plus(k float64) Q { return Q{a.v + k, a.join(OpAdd, Q{v: k})} }

// Minus returns a − k.
func (a Q) Minus(k float64) Q { return Q{a.v - k, a.join(OpSub, Q{v: k})} }

// Times returns k · a, with the literal printed first.
func (a Q) Times(k float64) Q { return Q{float64(k * a.v), Q{v: k}.join(OpMul, a)} }

// Over returns a / k.
func (a Q) Over(k float64) Q { return Q{a.v / k, a.join(OpDiv, Q{v: k})} }

// Pow returns a to the power k.
func (a Q) Pow(k float64) Q { return Q{power(a.v, k), a.join(OpPow, Q{v: k})} }

// Sq returns a².
func (a Q) Sq() Q { return Q{float64(a.v * a.v), a.join(OpPow, Q{v: 2})} }

// Neg returns −a.
func (a Q) Neg() Q { return Q{-a.v, a.wrap(OpNeg)} }

// Abs returns |a|.
func (a Q) Abs() Q { return Q{math.Abs(a.v), a.wrap(OpAbs)} }

// Sqrt returns √a.
func (a Q) Sqrt() Q { return Q{math.Sqrt(a.v), a.wrap(OpSqrt)} }

// Ln returns the natural logarithm.
func (a Q) Ln() Q { return a.apply(OpLn) }

// Log10 returns the decimal logarithm.
func (a Q) Log10() Q { return a.apply(OpLog10) }

// Sin returns the sine of a degrees.
func (a Q) Sin() Q { return a.apply(OpSin) }

// Cos returns the cosine of a degrees.
func (a Q) Cos() Q { return a.apply(OpCos) }

// Tan returns the tangent of a degrees.
func (a Q) Tan() Q { return a.apply(OpTan) }

// Asin returns the arcsine in degrees.
func (a Q) Asin() Q { return a.apply(OpAsin) }

// Atan returns the arctangent in degrees.
func (a Q) Atan() Q { return a.apply(OpAtan) }

// Sum adds the terms. With none it is 0.
func Sum(terms ...Q) Q {
	if len(terms) == 0 {
		return Q{}
	}
	total := terms[0]
	for _, t := range terms[1:] {
		total = total.Add(t)
	}
	return total
}

// Between interpolates linearly at x between the table rows (x0, y0) and (x1, y1).
func Between(x, x0, y0, x1, y1 Q) Q {
	return y0.Add(y1.Sub(y0).Mul(x.Sub(x0)).Div(x1.Sub(x0)))
}

func (a Q) apply(op Op) Q { return Q{op.apply(a.v, 0), a.wrap(op)} }

func (a Q) join(op Op, b Q) *Expr {
	if a.e == nil && b.e == nil {
		return nil
	}
	return binary(op, a, b)
}

func (a Q) wrap(op Op) *Expr {
	if a.e == nil {
		return nil
	}
	return unary(op, a.e)
}

//go:noinline
func unary(op Op, a *Expr) *Expr { return &Expr{Op: op, A: a} }

// binary stays out of line, or its allocations would be copied into every formula of the download.
//
//go:noinline
func binary(op Op, a, b Q) *Expr { return &Expr{Op: op, A: a.expr(), B: b.expr()} }

func (a Q) expr() *Expr {
	if a.e != nil {
		return a.e
	}
	return &Expr{Op: OpLiteral, Value: a.v}
}

// power multiplies out the common whole exponents: math.Pow is slow in WebAssembly.
func power(x, k float64) float64 {
	switch k {
	case 2:
		return float64(x * x)
	case 3:
		return float64(x * x * x)
	case 4:
		return float64(x * x * x * x)
	}
	return math.Pow(x, k)
}
