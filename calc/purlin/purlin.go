// Package purlin checks cold-formed Z and C roof purlins and wall beams.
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
	Basis:   []string{"Lindab, Static design of Z/C-profiles, examples 1 to 7", "EN 1990"},
	Scope: []string{
		"One purlin or wall beam under uniform load at right angles to the cladding, in the ultimate, accidental and service states.",
	},
	NotChecked: []string{
		"The load along the roof slope, and the weight of wall cladding: the sheeting or anti-sag bars must carry them.",
		"Cleats, bolts, cladding and its screws, axial force from bracing, point loads and fire.",
	},
	Examples: examples,
	Form:     form,
	Run:      run,
}

func run(s *sheet.Sheet) {
	refuseUnratedSpan(s)
	l := lineLoads(s)
	f := factors.Factors(s, combination.Place{})
	if s.Refused() {
		return
	}
	var room [6]combination.Combination
	const clause = "Lindab §2.2"

	s.Section("Ultimate limit state")
	combination.Each(s, l.fit(f.Ultimate(room[:0], l.actions)...), func(c combination.Combination) {
		q := s.Step("q_Ed", "Design load, down", c.Apply(l.down), sheet.KNPerM, clause)
		s.Value(ulsDownLoad, q)
		s.Check(ulsDown, q, s.Number(capacityDown))
	})
	combination.Each(s, l.fit(f.Uplift()), func(c combination.Combination) {
		q := s.Step("q_Ed,up", "Design load, up", c.Apply(l.up), sheet.KNPerM, clause)
		s.Value(ulsUpLoad, q)
		s.Check(ulsUp, upward(q), s.Number(capacityUp))
	})

	if l.exceptional.Snow.V() > 0 {
		s.Section("Exceptional snow")
		combination.Each(s, l.fit(f.ExceptionalSnow()), func(c combination.Combination) {
			q := s.Step("q_Ad", "Accidental load", c.Apply(l.exceptional), sheet.KNPerM, "Lindab §2.3")
			s.Value(accidentalLoad, q)
			s.Check(accidental, q, s.Number(capacityDown))
		})
	}

	s.Section("Service limit state")
	combination.Each(s, l.fit(f.Characteristic(room[:0], l.actions)...), func(c combination.Combination) {
		q := s.Step("q_k", "Service load, down", c.Apply(l.down), sheet.KNPerM, "Lindab §2.4")
		s.Value(slsDownLoad, q)
		s.Check(slsDown, q, s.Number(capacitySLS))
	})
	combination.Each(s, l.fit(f.Characteristic(room[:0], combination.Wind)...), func(c combination.Combination) {
		q := s.Step("q_k,up", "Service load, up", c.Apply(l.up), sheet.KNPerM, "Lindab §2.4")
		s.Value(slsUpLoad, q)
		s.Check(slsUp, upward(q), s.Number(capacitySLS))
	})
}

// upward is the size of a load that lifts, and 0 for one that does not.
func upward(q sheet.Q) sheet.Q { return q.Neg().Max(sheet.N(0)) }
