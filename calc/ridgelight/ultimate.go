package ridgelight

import "github.com/spancheck/spancheck/calc/sheet"

// outcome is what one ultimate trial gave, for the drawings and the envelope.
type outcome struct {
	loads [2]force
	reactions
	bottom, top [2]bracket
	// divisor turns a bracket's characteristic capacity into its design capacity.
	divisor sheet.Q
	// moment is in kNm, sagging positive, and stress its utilisation.
	moment, stress [2]float64
}

// bracket is a force in kN, its direction and its utilisation.
type bracket struct{ force, angle, used float64 }

func (r *ridge) ultimate(s *sheet.Sheet, p plan) {
	r.sift(s, &p)

	s.Section("Ultimate limit state")
	s.Table(func() sheet.Table { return r.reactionTable(s) })
	var worst envelope
	inFull := s.Recording()
	if inFull {
		worst.drawn = new([3]outcome)
	}
	var o outcome
	s.Each(len(p.trials), func(i int) string { return r.name(&p, i) }, func(i int) {
		want := p.trials[i].wanted
		if inFull {
			want = everything
		}
		l := r.lay(&p, i)
		r.try(s, &l, want, &o)
		if want&ofForces != 0 {
			worst.include(i, &o)
		}
	})
	r.summarise(s, &p, &worst)
}

// sift adds the worst winds within a site's range. Unless the working is wanted, it keeps only the trials that may govern.
func (r *ridge) sift(s *sheet.Sheet, p *plan) {
	var c ranking
	c.prepare(r)
	var room [12]notch
	between := search{notches: r.notches(room[:0])}
	var l laid
	last := len(p.trials) - 1
	for i := last; i >= 0; i-- {
		t := &p.trials[i]
		if i == last || !t.loadedAs(p.trials[i+1]) {
			l = r.lay(p, i)
			c.load(&l)
		}
		t.wanted = c.rank(i, t.eased)
		if l.wind == nil || len(between.notches) == 0 {
			continue
		}
		for d := range side(len(sides)) {
			if l.wind.on[d].pressure.V() == r.suction.pressure.V() {
				between.include(*t, d, l.Wind.V(), &c)
			}
		}
	}
	if !s.Recording() {
		// A casement that is never pulled still has its check.
		p.trials[0].wanted |= 1 << ofCasement
		p.trials = c.leaders(p.trials)
	}
	between.extend(s, r, p, &c.screen)
}

// react puts a trial's loads on the frame, and solves it.
func (r *ridge) react(s *sheet.Sheet, l *laid, o *outcome) {
	for _, d := range sides {
		down, inwards := times(*l.weight[d], r.weight), sheet.N(0)
		if l.snow != nil {
			down = down.Add(times(l.Snow, l.snow.on[d].vertical))
		}
		if l.wind != nil {
			down = down.Add(l.Wind.Mul(l.wind.on[d].vertical))
			inwards = s.Step(d.pick("F_H,L", "F_H,R"), d.pick("Left load, towards the ridge", "Right load, towards the ridge"),
				l.Wind.Mul(l.wind.on[d].horizontal), sheet.KN, clauseExample)
		}
		down = s.Step(d.pick("F_V,L", "F_V,R"), d.pick("Left load, downwards", "Right load, downwards"), down, sheet.KN, clauseExample)
		o.loads[d] = force{inwards, down}
	}
	r.solve(s, &o.loads, &o.reactions)
}

// try makes the wanted checks in one trial.
func (r *ridge) try(s *sheet.Sheet, l *laid, want wanted, o *outcome) {
	if want&ofForces != 0 {
		r.react(s, l, o)
	}
	k := r.weakeningOf(l.Actions).strength
	o.divisor = s.Step("k_c", "Divisor for connections", r.connection.Mul(k), sheet.None, clauseFactors)
	r.connections(s, want, o)
	if r.openable && want.has(ofCasement) {
		r.casementHold(s, l, o.divisor)
	}
	divisor := s.Step("k_p", "Divisor for profiles", r.profile.Mul(k), sheet.None, clauseFactors)
	if want.has(ofSagging) || want.has(ofHogging) {
		r.bend(s, l, divisor, o)
	}
	if want.has(ofShear) {
		r.endShear(s, &o.reactions, divisor)
	}
}

// bracketNames are the symbols and titles of one bracket's working.
type bracketNames struct{ angle, angleTitle, tested, design string }

var (
	bottomNames = [2]bracketNames{
		{"θ_1L", "Direction at the left foot", "R_k,1L", "R_d,1L"}, {"θ_1R", "Direction at the right foot", "R_k,1R", "R_d,1R"},
	}
	topNames = [2]bracketNames{
		{"θ_2L", "Direction at the ridge, left", "R_k,2L", "R_d,2L"}, {"θ_2R", "Direction at the ridge, right", "R_k,2R", "R_d,2R"},
	}
)

func (r *ridge) connections(s *sheet.Sheet, want wanted, o *outcome) {
	if want.has(ofBottom) || want.has(ofFootForce) {
		var foot [2]sheet.Q
		for _, d := range sides {
			foot[d] = s.Step(d.pick("R_1L", "R_1R"), d.pick("Force at the left foot", "Force at the right foot"), o.foot[d].size(), sheet.KN, clauseStatics)
			if want.has(ofBottom) {
				o.bottom[d] = r.bracket(s, bracketBottom, &bottomNames[d], o.foot[d], foot[d], o.divisor)
			}
		}
		larger := foot[left].Max(foot[right])
		s.Check(boltBottom, larger, r.boltBottom)
		s.Check(shoe, larger, r.shoe)
	}
	if want.has(ofTop) || want.has(ofApexForce) {
		apex := s.Step("R_2", "Force at the ridge", o.apex.size(), sheet.KN, clauseStatics)
		for _, d := range sides {
			if want.has(ofTop) {
				o.top[d] = r.bracket(s, bracketTop, &topNames[d], o.onBar(d), apex, o.divisor)
			}
		}
		s.Check(boltTop, apex, r.boltTop)
	}
}

func (r *ridge) bracket(s *sheet.Sheet, check *sheet.Criterion, names *bracketNames, f force, size, divisor sheet.Q) bracket {
	angle := s.Step(names.angle, names.angleTitle, direction(f.horizontal, f.vertical, r.pitch), sheet.Deg, clauseBrackets)
	tested := s.Step(names.tested, "Characteristic capacity that way", r.brackets.at(s, check == bracketTop, angle), sheet.KN, "VELUX Table 4")
	design := s.Step(names.design, "Design capacity", tested.Div(divisor), sheet.KN, clauseFactors)
	s.Check(check, size, design)
	return bracket{size.V(), angle.V(), size.V() / design.V()}
}

// casementHold checks that suction does not pull a casement out of its frame. Snow is not counted on to hold it down.
func (r *ridge) casementHold(s *sheet.Sheet, l *laid, divisor sheet.Q) {
	pull := sheet.N(0)
	for _, d := range sides {
		if l.wind == nil || l.wind.on[d].pressure.V() >= 0 {
			continue
		}
		suction := l.Wind.Mul(l.wind.on[d].pressure.Abs()).Mul(r.sashArea)
		pull = s.Step(d.pick("P_d,L", "P_d,R"), d.pick("Pull on the left casement", "Pull on the right casement"),
			suction.Sub(times(*l.weight[d], r.sashWeight)), sheet.KN, clauseExample).Max(pull)
	}
	s.Check(casementUplift, pull, s.Step("P_Rd", "Design hold of the casement", r.sashHold.Div(divisor), sheet.KN, clauseFactors))
}

func (r *ridge) bend(s *sheet.Sheet, l *laid, divisor sheet.Q, o *outcome) {
	strength := s.Step("f_m,d", "Design bending strength", r.bendingStrength.Div(divisor), sheet.MPa, clauseFactors)
	for _, d := range sides {
		q := times(*l.weight[d], r.across)
		if l.snow != nil {
			q = q.Add(times(l.Snow, l.snow.on[d].across))
		}
		if l.wind != nil {
			q = q.Add(l.Wind.Mul(l.wind.on[d].across))
		}
		q = s.Step(d.pick("q_d,L", "q_d,R"), d.pick("Load across the left profile", "Load across the right profile"), q, sheet.KNPerM, clauseExample)
		m := s.Step(d.pick("M_d,L", "M_d,R"), "Moment at mid-length", q.Mul(r.span.Sq()).Over(8), sheet.KNm, clauseExample)

		frameSymbol, sashSymbol := d.pick("σ_f,L", "σ_f,R"), d.pick("σ_c,L", "σ_c,R")
		var stress sheet.Q
		switch {
		case !r.openable:
			stress = s.Step(frameSymbol, "Stress in the frame", m.Abs().Times(1e6).Div(r.outer.modulus), sheet.MPa, clauseExample)
		case m.V() < 0:
			stress = s.Step(sashSymbol, "Stress in the casement alone", m.Abs().Times(1e6).Div(r.sash.modulus), sheet.MPa, clauseExample)
		default:
			stress = s.Step(frameSymbol, "Stress in the frame", r.outer.share(m, r.inertia), sheet.MPa, clauseExample).
				Max(s.Step(sashSymbol, "Stress in the casement", r.sash.share(m, r.inertia), sheet.MPa, clauseExample))
		}
		s.Check(bending, stress, strength)
		o.moment[d], o.stress[d] = m.V(), stress.V()/strength.V()
	}
}

// share is the stress in a profile that takes a moment in proportion to its stiffness.
func (c *section) share(moment, together sheet.Q) sheet.Q {
	return moment.Times(1e6).Mul(c.inertia).Div(together.Mul(c.modulus))
}

// endShear gives the whole shear to the frame, as the casement stops short of the brackets.
func (r *ridge) endShear(s *sheet.Sheet, re *reactions, divisor sheet.Q) {
	atFoot := func(symbol, title string, f *force) sheet.Q {
		return s.Step(symbol, title, f.vertical.Mul(r.cos).Sub(f.horizontal.Mul(r.sin)).Abs(), sheet.KN, clauseExample)
	}
	most := atFoot("T_1L", "Shear at the left foot", &re.foot[left]).Max(atFoot("T_1R", "Shear at the right foot", &re.foot[right]))
	atApex := re.apex.horizontal.Abs().Mul(r.sin).Add(re.apex.vertical.Abs().Mul(r.cos))
	most = most.Max(s.Step("T_2", "Larger shear at the ridge", atApex, sheet.KN, clauseExample))
	stress := s.Step("τ_d", "Shear stress in the frame", most.Times(1000).Div(r.web), sheet.MPa, clauseExample)
	s.Check(shear, stress, s.Step("f_v,d", "Design shear strength", r.shearStrength.Div(divisor), sheet.MPa, clauseFactors))
}
