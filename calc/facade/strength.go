package facade

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

const otherAlloy = "other"

// Unwelded extrusions. Only 6060 T66 has its thin-wall value, as the limit of thickness is confirmed for it alone.
var alloys = [...]struct {
	id, label string
	proof     float64
}{
	{"6060-T66", "6060 T66, walls to 25 mm", 150},
	{"6060-T66-thin", "6060 T66, walls to 3 mm", 160},
	{"6063-T5", "6063 T5, walls to 25 mm", 110},
	{"6063-T6", "6063 T6, walls to 25 mm", 160},
}

func alloyChoices() []sheet.Choice {
	var choices []sheet.Choice
	for _, a := range alloys {
		choices = append(choices, sheet.Choice{Value: a.id, Label: a.label})
	}
	return append(choices, sheet.Choice{Value: otherAlloy, Label: "Another, by its proof stress"})
}

func designStrength(s *sheet.Sheet) sheet.Q {
	var proof sheet.Q
	if s.Has(proofStress) {
		proof = s.Number(proofStress)
	}
	for _, a := range alloys {
		if a.id == s.Choice(alloy) {
			proof = s.Given("f_o", "Proof stress of the alloy", a.proof, sheet.MPa, aluminium)
		}
	}
	gamma := s.Given("γ_M1", "Partial factor of aluminium", 1.1, sheet.None, aluminium)
	return s.Step("f_d", "Design strength", proof.Div(gamma), sheet.MPa, aluminium)
}

// The recommended ψ0 of EN 1990 Table A1.1. Both exceed the half that serves for deflection.
const (
	psi0Wind    = 0.6
	psi0Barrier = 0.7
)

// checkStrength runs the ultimate combinations, for the moment, the stress and the reactions.
func (m *member) checkStrength(s *sheet.Sheet) {
	const clause = "EN 1990 (6.10)"
	s.Section("Strength and reactions")
	var strength sheet.Q
	if s.Has(alloy) {
		strength = designStrength(s)
	}
	if !s.Has(modulusX) {
		s.Assume("The bending stress is not checked, as no section modulus is given.")
	}
	if m.barrier.V() > 0 {
		s.Assume("For strength, wind accompanies barrier load with ψ0 = 0.6, and barrier load accompanies wind with ψ0 = 0.7.")
	}
	var room [3]loadCase
	cases := m.loadCases(room[:0], psi0Wind, psi0Barrier, true)
	var mostMoment float64
	var reactions [mostStoreys + 1]float64
	m.worstBend = windAlone
	s.Each(len(cases), func(i int) string { return m.ultimateName(cases[i]) }, func(i int) {
		r := m.respond(s, cases[i])
		moment := s.Step("M_Ed", "Design moment", m.factors.Q.Mul(r.moment(s)), sheet.KNm, clause)
		s.Value(momentValue, moment)
		if moment.V() > mostMoment {
			mostMoment, m.worstBend = moment.V(), cases[i]
		}
		if s.Has(alloy) {
			s.Value(requiredWx, s.Step("W_req", "Wx required for this moment alone", moment.Times(1000).Div(strength), sheet.Cm3, aluminium))
		}
		if s.Has(modulusX) {
			m.checkStress(s, moment, strength)
		}
		s.Value(reactionValue, s.Step("R_Ed", "Largest design reaction", m.factors.Q.Mul(r.reaction(s, &reactions)), sheet.KN, clause))
	})
	if m.n == 1 {
		return
	}
	s.Section("Brackets, from the foot")
	for i, most := range reactions[:m.n+1] {
		title := numbered(s, "Largest design reaction, in or out, at bracket ", i)
		s.Value(bracketValues[i], s.Given(numbered(s, "R_Ed,", i), title, m.factors.Q.V()*most, sheet.KN, solver))
	}
}

// reaction returns the largest reaction without the partial factor, and keeps each support's largest in most.
func (r *response) reaction(s *sheet.Sheet, most *[mostStoreys + 1]float64) sheet.Q {
	if r.solution == nil {
		return r.combine(r.byWind.reaction, r.byBarrier.reaction)
	}
	var largest float64
	for i, force := range r.solution.Reactions() {
		most[i], largest = max(most[i], math.Abs(force)), max(largest, math.Abs(force))
	}
	return s.Given("R_k", "Largest reaction, before the partial factor", largest, sheet.KN, solver)
}

// checkStress is elastic. On a transom both moments peak at midspan, so their stresses add at a corner.
func (m *member) checkStress(s *sheet.Sheet, moment, strength sheet.Q) {
	stress := moment.Times(1000).Div(s.Number(modulusX))
	if s.Has(glassThickness) {
		downward := s.Step("M_y,Ed", "Design moment under the weight", m.factors.G.Mul(m.weightMoment), sheet.KNm, "EN 1990 (6.10)")
		stress = stress.Add(downward.Times(1000).Div(s.Number(modulusY)))
	}
	stress = s.Step("σ_Ed", "Bending stress", stress, sheet.MPa, aluminium)
	s.Value(stressValue, stress)
	s.Check(bendingStress, stress, strength)
}
