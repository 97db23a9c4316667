// Package purlin checks cold-formed Z and C roof purlins and wall beams.
//
// The line load of each combination is set against the load that the purlin
// can carry, which comes from the maker's table or from the section.
package purlin

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
)

// Calculator is the purlin calculator.
var Calculator = &sheet.Calculator{
	ID:      "purlin",
	Title:   "Steel purlin",
	Summary: "Cold-formed Z and C roof purlins and wall beams, loaded down and up.",
	Basis: []string{
		"Lindab, Static design of Z/C-profiles, examples 1 to 7", "EN 1990",
		"EN 1993-1-3:2006 and EN 1993-1-5, for a capacity from the section",
	},
	Scope: []string{
		"One purlin or wall beam under uniform load at right angles to the cladding, in the ultimate, accidental and service states.",
		"Its capacity comes from the maker's table, or is estimated from a lipped Z or C section on equal spans, with sheeting screwed to one flange.",
	},
	NotChecked: []string{
		"The load along the roof slope, and the weight of wall cladding: the sheeting or anti-sag bars must carry them.",
		"Cleats, bolts, lap joints, anti-sag bars, cladding and its screws, axial force from bracing, point loads and fire.",
		"Snow or wind that differs from span to span, and the purlin before the cladding is fixed.",
	},
	Examples: examples,
	Form:     form,
	Run:      run,
}

// rating is what the purlin can carry under one arrangement of load, in kN/m.
type rating struct {
	strength, service sheet.Q
	// The rest is known only from a section. A mode that does not apply is 0.
	modes [modeCount]sheet.Q
	// moment, reaction and deflection are the largest under 1 kN/m.
	moment, reaction, deflection sheet.Q
}

// ratings are for load on every span, down and up, and for imposed load span by span.
type ratings struct {
	down, up, patterned rating
	statics             statics
	// unloaded is the share of the load that stays on spans without imposed load.
	unloaded float64
}

func (r *ratings) downUnder(c *combination.Combination) *rating {
	if c.Actions&combination.Roof != 0 {
		return &r.patterned
	}
	return &r.down
}

func run(s *sheet.Sheet) {
	calculated := s.Choice(capacityFrom) == "section"
	if calculated {
		refuseOutsideLimits(s)
	} else {
		refuseUnratedSpan(s)
	}
	if s.Refused() {
		return
	}
	l := lineLoads(s)
	if s.Refused() {
		return
	}
	f := factors.Factors(s, link.Place(s))
	if s.Refused() {
		return
	}
	var r ratings
	if calculated {
		r = sectionRatings(s, &l, f.Q)
	} else {
		r = tableRatings(s)
	}
	if s.Refused() {
		return
	}
	ultimate := checkStrength(s, &l, &f, &r)
	service := checkService(s, &l, &f, &r)
	if s.Recording() {
		addDiagrams(s, &r, ultimate, service)
	}
}

func checkStrength(s *sheet.Sheet, l *loads, f *combination.Factors, r *ratings) (worst extremes) {
	const clause = "Lindab §2.2"
	var room [6]combination.Combination
	s.Section("Ultimate limit state")
	combination.Each(s, l.fit(f.Ultimate(room[:0], l.actions)...), func(c combination.Combination) {
		q := s.Step("q_Ed", "Design load, down", c.Apply(l.down), sheet.KNPerM, clause)
		s.Value(ulsDownLoad, q)
		r.downUnder(&c).checkStrength(s, ulsDown, reactionDown, q)
		worst.note(&c, q)
	})
	combination.Each(s, l.fit(f.Uplift()), func(c combination.Combination) {
		q := s.Step("q_Ed,up", "Design load, up", c.Apply(l.up), sheet.KNPerM, clause)
		s.Value(ulsUpLoad, q)
		r.up.checkStrength(s, ulsUp, reactionUp, upward(q))
		worst.note(&c, q)
	})
	if l.exceptional.Snow.V() > 0 {
		s.Section("Exceptional snow")
		combination.Each(s, l.fit(f.ExceptionalSnow()), func(c combination.Combination) {
			q := s.Step("q_Ad", "Accidental load", c.Apply(l.exceptional), sheet.KNPerM, "Lindab §2.3")
			s.Value(accidentalLoad, q)
			r.down.checkStrength(s, accidental, reactionDown, q)
			worst.note(&c, q)
		})
	}
	return worst
}

func checkService(s *sheet.Sheet, l *loads, f *combination.Factors, r *ratings) (worst extremes) {
	const clause = "Lindab §2.4"
	var room [3]combination.Combination
	s.Section("Service limit state")
	combination.Each(s, l.fit(f.Characteristic(room[:0], l.actions)...), func(c combination.Combination) {
		q := s.Step("q_k", "Service load, down", c.Apply(l.down), sheet.KNPerM, clause)
		s.Value(slsDownLoad, q)
		r.downUnder(&c).checkService(s, slsDown, q)
		worst.note(&c, q)
	})
	combination.Each(s, l.fit(f.Characteristic(room[:0], combination.Wind)...), func(c combination.Combination) {
		q := s.Step("q_k,up", "Service load, up", c.Apply(l.up), sheet.KNPerM, clause)
		s.Value(slsUpLoad, q)
		r.up.checkService(s, slsUp, upward(q))
		worst.note(&c, q)
	})
	return worst
}

func (r *rating) checkStrength(s *sheet.Sheet, check *sheet.Criterion, reaction *sheet.Output, q sheet.Q) {
	if r.moment.V() != 0 {
		s.Value(designMoment, s.Step("M_Ed", "Largest moment", r.moment.Mul(q), sheet.KNm, analysis))
		s.Value(reaction, s.Step("F_Ed", "Largest reaction", r.reaction.Mul(q), sheet.KN, analysis))
	}
	for m, capacity := range &r.modes {
		if capacity.V() != 0 {
			s.Check(modeChecks[m], q, capacity)
		}
	}
	s.Check(check, q, r.strength)
}

func (r *rating) checkService(s *sheet.Sheet, check *sheet.Criterion, q sheet.Q) {
	if r.deflection.V() != 0 {
		s.Value(deflection, s.Step("w", "Largest deflection", r.deflection.Mul(q), sheet.Mm, analysis))
	}
	s.Check(check, q, r.service)
}

// upward is the size of a load that lifts, and 0 for one that does not.
func upward(q sheet.Q) sheet.Q { return q.Neg().Max(sheet.N(0)) }
