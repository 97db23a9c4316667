package sheet

import "slices"

// HasSite reports whether the case's site has inputs for the load calculator.
func (s *Sheet) HasSite(c *Calculator) bool { return len(s.root.site[c.ID]) > 0 }

// Linked runs body with the sheet reading the site's inputs for the load
// calculator c, so that a member's working shows the whole chain. Read the
// member's own inputs beforehand. If the site's inputs are wrong, the case is
// refused and body does not run. Values set inside body are dropped.
func (s *Sheet) Linked(c *Calculator, body func()) {
	linked := s.root.link(c)
	if problems := linked.problems(); len(problems) > 0 {
		for _, p := range problems {
			p = linked.ofSite(p)
			if !slices.ContainsFunc(s.problems, func(q Problem) bool { return q.Key == p.Key }) {
				s.problems = append(s.problems, p)
			}
		}
		return
	}
	if w := s.working; w != nil && !slices.Contains(w.Linked, linked) {
		w.Linked = append(w.Linked, linked)
	}
	outer := s.current
	s.current = linked
	body()
	s.current = outer
}

func (k *Case) ofSite(p Problem) Problem {
	p.Key = "site." + k.Calculator.ID + "." + p.Key
	return p
}
