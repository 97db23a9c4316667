package ridgelight

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// sag is a profile's deflection in mm, inwards positive, over a length in mm.
type sag struct{ size, length, used float64 }

func (r *ridge) service(s *sheet.Sheet, p plan) {
	if !s.Recording() {
		r.siftService(&p)
	}

	s.Section("Service limit state")
	var worst sag
	var governing int
	s.Each(len(p.trials), func(i int) string { return r.name(&p, i) }, func(i int) {
		l := r.lay(&p, i)
		for _, d := range sides {
			if u := r.deflect(s, &l, d); u.used > worst.used {
				worst, governing = u, i
			}
		}
	})
	s.Diagram(func() sheet.Diagram {
		return diagram("Deflection of the governing profile", sheet.Mm, r.name(&p, governing), worst.length/1000, func(x float64) float64 {
			return worst.size * 16 / 5 * x * (1 - 2*x*x + x*x*x)
		})
	})
}

// siftService keeps the trials that may deflect the most. On one bar that goes with the load and the creep.
func (r *ridge) siftService(p *plan) {
	var c screen
	c.prepare()
	for i := len(p.trials) - 1; i >= 0; i-- {
		l := r.lay(p, i)
		for d := range side(2) {
			m, q := ofSag, l.bareAcross(&r.hinged, d)
			if r.openable && math.Abs(q) < tieMargin {
				// Rounding decides which bar bends, so the trial is kept, and outranks no other.
				p.trials[i].wanted = everything
				continue
			}
			if r.openable && q < 0 {
				m, q = ofBow, l.bareAcross(&r.casement, d)
			}
			p.trials[i].wanted |= c.offer(i, m, r.weakeningOf(l.Actions).stiffness.V()*math.Abs(q))
		}
	}
	p.trials = c.leaders(p.trials)
}

func (r *ridge) deflect(s *sheet.Sheet, l *laid, d side) sag {
	b, stiffness := &r.hinged, r.inwards
	q := s.Step(d.pick("q_k,L", "q_k,R"), d.pick("Load across the left profile", "Load across the right profile"), l.across(b, d), sheet.KNPerM, clauseExample)
	if r.openable && q.V() < 0 {
		b, stiffness = &r.casement, r.outwards
		q = s.Step(d.pick("q_up,L", "q_up,R"), "Load across the casement alone", l.across(b, d), sheet.KNPerM, clauseExample)
	}
	elastic := q.Times(5).Mul(b.length.Over(1000).Pow(4)).Div(stiffness.Times(384))
	u := s.Step(d.pick("u_L", "u_R"), "Deflection", r.weakeningOf(l.Actions).stiffness.Times(1000).Mul(elastic), sheet.Mm, clauseExample)
	limit := s.Step(d.pick("u_lim,L", "u_lim,R"), "Limit", b.length.Div(r.ratio), sheet.Mm, clauseExample)
	size := u.Abs()
	s.Value(mostDeflection, size)
	s.Check(deflection, size, limit)
	return sag{u.V(), b.length.V(), size.V() / limit.V()}
}

// across is the service load at right angles to a bar.
func (l *laid) across(b *bar, d side) sheet.Q {
	q := b.weight
	if l.snow != nil {
		q = q.Add(times(l.Snow, l.snow.on[d].line).Mul(b.cos.Sq()))
	}
	if l.wind != nil {
		q = q.Add(times(l.Wind, l.wind.on[d].line).Mul(b.cosSkew))
	}
	return q
}

// bareAcross is [laid.across] in bare numbers.
func (l *laid) bareAcross(b *bar, d side) float64 {
	q := b.weight.V()
	if l.snow != nil {
		q += l.Snow.V() * l.snow.on[d].line.V() * b.cos.V() * b.cos.V()
	}
	if l.wind != nil {
		q += l.Wind.V() * l.wind.on[d].line.V() * b.cosSkew.V()
	}
	return q
}
