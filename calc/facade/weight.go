package facade

import "github.com/spancheck/spancheck/calc/sheet"

// checkWeight bends a transom downwards under the pane above it, which stands on two setting blocks.
func (m *member) checkWeight(s *sheet.Sheet) {
	if !s.Has(glassThickness) {
		if m.transom && m.panes[0].V() > 0 {
			s.Assume("The weight of the pane above the transom is not checked, as no glass thickness is given.")
		}
		return
	}
	s.Section("Weight of the glass")
	s.Assume("Pane A is as wide as the span, and stands on two setting blocks, each the given distance from a support.")
	l, c, own := m.spans[0], s.Number(settingBlock), s.Number(ownWeight)
	density := s.Given("γ_g", "Unit weight of glass", 25, "kN/m³", "EN 16612")
	volume := density.Mul(s.Number(glassThickness)).Mul(l).Mul(m.panes[0])
	block := s.Step("P_g", "Load on one setting block", volume.Div(s.Literal(10).Pow(9).Times(2)), sheet.KN, guideBlocks)
	m.weightMoment = s.Step("M_G", "Moment under the weight", block.Mul(c.Over(1000)).Add(own.Mul(l.Over(1000).Sq()).Over(8)), sheet.KNm, statics)
	limit := s.Step("f_G,lim", "Limit on the sag", l.Over(500).Min(s.Number(weightCap)), sheet.Mm, weightDeflection.Clause)

	s.Under("G (service)", func() {
		formula := block.Mul(c).Mul(l.Sq().Times(3).Sub(c.Sq().Times(4))).Div(m.modulus.Times(24)).Over(10)
		sag := s.Step("F_P", "Sag × Iy under the glass", formula, mmCm4, statics)
		if own.V() > 0 {
			sag = sag.Add(s.Step("F_o", "Sag × Iy under the transom's own weight", m.uniformSag(own), mmCm4, statics))
		}
		s.Value(weightIy, s.Step("I_y,req", "Iy required", sag.Div(limit), sheet.Cm4, guideBlocks))
		if s.Has(inertiaY) {
			f := s.Step("f_G", "Sag under the weight", sag.Div(s.Number(inertiaY)), sheet.Mm, statics)
			s.Value(weightSagValue, f)
			s.Check(weightDeflection, f, limit)
		}
	})
}
