package solve

import (
	"cmp"
	"slices"
)

// edge is the last passing point on one side of an interval, and the point after it.
type edge struct {
	last, beyond sample
	side         int
}

// nearestPass returns the passing rung nearest to the start. If the present
// value fails, facing is the direction from that rung back to it.
func (s *search) nearestPass() (rung, facing int, ok bool) {
	start := s.rung(s.start)
	if start.state == passing {
		return s.start, 0, true
	}
	safe := -1
	if s.in.Least || start.n < 0 {
		safe = 1
	}
	var best edge
	reach := s.grid.last - s.grid.first + 1
	for _, side := range [...]int{safe, -safe} {
		if e, found := s.seek(side, reach); found && distance(e.last, start) < reach {
			best, reach, ok = e, distance(e.last, start), true
		}
	}
	if !ok {
		return 0, 0, false
	}
	if s.present && start.state == failing {
		facing = best.side
	}
	s.insert(best.beyond)
	return s.insert(best.last), facing, true
}

// seek walks from the start, no further than reach, to the near edge of the first passing interval.
func (s *search) seek(side int, reach int64) (edge, bool) {
	start := s.rung(s.start)
	for i := s.start; distance(s.rung(i), start) < reach; i += side {
		here, next := s.rung(i), s.rung(i+side)
		if next.state == outside {
			break
		}
		if next.state == passing {
			return s.refine(next, here), true
		}
		if here.state != next.state {
			if p, ok := s.passBetween(here, next); ok {
				return s.refine(p, here), true
			}
		}
		if p, ok := s.hidden(i, overall); ok && ahead(start, p, side) {
			if ahead(p, here, side) {
				here = s.rung(i - side)
			}
			return s.refine(p, here), true
		}
	}
	return edge{}, false
}

// edge walks from a passing rung to the end of its interval.
func (s *search) edge(from, side int) edge {
	for i := from; ; i += side {
		here, next := s.rung(i), s.rung(i+side)
		if next.state == outside {
			return edge{here, next, side}
		}
		for check := range s.criteria {
			if p, ok := s.hidden(i, check); ok && ahead(s.rung(from), p, side) && ahead(p, next, side) {
				next = p
			}
		}
		if ahead(next, here, side) {
			here = s.rung(i - side)
		}
		if next.state != passing {
			return s.refine(here, next)
		}
	}
}

func (s *search) passesBeyond(e edge) bool {
	for i := range s.rungs {
		if e.beyond.state != outside && ahead(e.beyond, s.rungs[i], e.side) && s.rung(i).state == passing {
			return true
		}
	}
	return false
}

// insert makes a sample a rung, and returns its place.
func (s *search) insert(p sample) int {
	at, there := slices.BinarySearchFunc(s.rungs, p.n, func(r sample, n int64) int { return cmp.Compare(r.n, n) })
	if !there {
		s.rungs = slices.Insert(s.rungs, at, p)
		if at <= s.start {
			s.start++
		}
	}
	return at
}

// ahead reports whether b comes after a on the way to that side.
func ahead(a, b sample, side int) bool { return (b.n-a.n)*int64(side) > 0 }

func distance(a, b sample) int64 { return max(a.n-b.n, b.n-a.n) }
