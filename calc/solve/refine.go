package solve

import (
	"cmp"
	"math"
)

// guesses is how often refine interpolates before it falls back on halving.
const guesses = 6

// refine closes in on the edge between a sample that passes and one that does not.
func (s *search) refine(pass, beyond sample) edge {
	side := cmp.Compare(beyond.n, pass.n)
	for turn := 0; distance(pass, beyond) > 1; turn++ {
		gap := distance(pass, beyond)
		steps := gap / 2
		switch {
		case beyond.state == failing && turn < guesses:
			steps = min(max(int64(crossing(pass, beyond)*float64(gap)), 1), gap-1)
		case turn == 0:
			// A rung often lies right on a limit of validity.
			steps = 1
		}
		if p := s.try(pass.n + steps*int64(side)); p.state == passing {
			pass = p
		} else {
			beyond = p
		}
	}
	return edge{pass, beyond, side}
}

// crossing estimates how far from pass to fail, 0 to 1, the first check reaches
// 100 %. Most utilisations are close to a power of the input, so it fits one where it can.
func crossing(pass, fail sample) float64 {
	first := 1.0
	a, b := float64(pass.n), float64(fail.n)
	for i, high := range fail.checks {
		switch low := pass.checks[i]; {
		case high <= 1:
		case low > 0 && a*b > 0:
			first = min(first, (a*math.Pow(b/a, math.Log(low)/math.Log(low/high))-a)/(b-a))
		default:
			first = min(first, (1-low)/(high-low))
		}
	}
	return first
}

// passBetween looks for a pass where failing gives way to refusal.
func (s *search) passBetween(a, b sample) (sample, bool) {
	for distance(a, b) > 1 {
		switch p := s.try((a.n + b.n) / 2); p.state {
		case passing:
			return p, true
		case a.state:
			a = p
		default:
			b = p
		}
	}
	return sample{}, false
}

// overall stands for the worst of the checks.
const overall = -1

// hidden looks on both sides of a rung for what the scan may have stepped over:
// a failure at the peak of one check, or a pass in a trough of the overall utilisation.
func (s *search) hidden(rung, check int) (sample, bool) {
	left, middle, right := s.rung(rung-1), s.rung(rung), s.rung(rung+1)
	// Height is above 0 on the other side of 100 %.
	height := func(p sample) float64 {
		if check == overall {
			return 1 - p.utilisation
		}
		return p.checks[check] - 1
	}
	for left.checks != nil && middle.checks != nil && right.checks != nil && distance(left, right) > 2 {
		rise, fall := height(middle)-height(left), height(middle)-height(right)
		before, after := distance(left, middle), distance(middle, right)
		// Carrying each slope on across the other gap bounds a sharp peak. Twice that allows for flanks that steepen.
		ratio := float64(after) / float64(before)
		if rise < 0 || fall < 0 || rise+fall == 0 || height(middle)+2*max(rise*ratio, fall/ratio) < 0 {
			break
		}
		n := middle.n + after/2
		if before > after {
			n = middle.n - before/2
		}
		switch p := s.try(n); {
		case (p.state == passing) != (middle.state == passing):
			return p, true
		case p.checks == nil:
			return sample{}, false
		case height(p) > height(middle) && n > middle.n:
			left, middle = middle, p
		case height(p) > height(middle):
			middle, right = p, middle
		case n > middle.n:
			right = p
		default:
			left = p
		}
	}
	return sample{}, false
}
