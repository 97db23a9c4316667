package beam

import "math"

// polynomial holds the coefficients of t⁰ to t⁵.
type polynomial [6]float64

func (p *polynomial) at(t float64) float64 {
	return p[0] + t*(p[1]+t*(p[2]+t*(p[3]+t*(p[4]+t*p[5]))))
}

func (p *polynomial) derivative() polynomial {
	return polynomial{p[1], 2 * p[2], 3 * p[3], 4 * p[4], 5 * p[5]}
}

// crossings returns, in order, the places between from and to where p changes sign.
func (p *polynomial) crossings(from, to float64) (roots [5]float64, n int) {
	if p[3] == 0 && p[4] == 0 && p[5] == 0 {
		for _, t := range quadraticRoots(p[2], p[1], p[0]) {
			if t > from && t < to {
				roots[n] = t
				n++
			}
		}
		return roots, n
	}
	// Between two turning points there is one crossing at most.
	slope := p.derivative()
	turns, count := slope.crossings(from, to)
	turns[count] = to
	before := p.at(from)
	for _, next := range turns[:count+1] {
		after := p.at(next)
		if (before < 0) != (after < 0) {
			roots[n] = p.root(&slope, from, next, before < 0)
			n++
		}
		from, before = next, after
	}
	return roots, n
}

// quadraticRoots solves a·t² + b·t + c = 0 without cancellation. A missing root is infinite or NaN.
func quadraticRoots(a, b, c float64) [2]float64 {
	if a == 0 {
		return [2]float64{-c / b, math.Inf(1)}
	}
	h := -(b + math.Copysign(math.Sqrt(b*b-4*a*c), b)) / 2
	first, second := h/a, c/h
	if second < first {
		return [2]float64{second, first}
	}
	return [2]float64{first, second}
}

// root is Newton's method, which falls back on halving when it would leave the bracket.
func (p *polynomial) root(slope *polynomial, low, high float64, rising bool) float64 {
	// A peak is flat, so its value is then right to the last digit.
	enough := 1e-8 * (high - low)
	t := (low + high) / 2
	for range 60 {
		v := p.at(t)
		if (v < 0) == rising {
			low = t
		} else {
			high = t
		}
		next := t - v/slope.at(t)
		if inside := next >= low && next <= high; !inside {
			next = (low + high) / 2
		}
		if math.Abs(next-t) <= enough {
			return next
		}
		t = next
	}
	return t
}
