package ridgelight

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
)

// sag is a profile's deflection in mm, inwards positive, over a length in mm.
type sag struct{ size, length, used float64 }

func (r *ridge) service(s *sheet.Sheet) {
	var room [24]trial
	p := plan{wind: &r.wind, trials: room[:0]}
	var combinations [2]combination.Combination
	for _, actions := range actionSets {
		list := r.factors.Characteristic(combinations[:0], actions)
		for i := range list {
			p.add(rule{Combination: list[i], letter: serviceLetters.of(&list[i]), snow: &r.snow})
		}
	}

	s.Section("Service limit state")
	var worst sag
	var governing int
	s.Each(len(p.trials), p.name, func(i int) {
		l := p.lay(i)
		for _, d := range sides {
			if u := r.deflect(s, &l, d); u.used > worst.used {
				worst, governing = u, i
			}
		}
	})
	s.Diagram(func() sheet.Diagram {
		return diagram("Deflection of the governing profile", sheet.Mm, p.name(governing), worst.length/1000, func(x float64) float64 {
			return worst.size * 16 / 5 * x * (1 - 2*x*x + x*x*x)
		})
	})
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
