package ridgelight

import "github.com/spancheck/spancheck/calc/sheet"

// bar is the straight line between a profile's two hinges.
type bar struct {
	length sheet.Q // mm
	// cos is the cosine of its pitch, and cosSkew that of its angle to the glass.
	cos, cosSkew sheet.Q
	weight       sheet.Q // kN/m at right angles to it
}

// frame is the geometry and weight of the half module that one side profile carries.
type frame struct {
	openable, triple bool
	pitch, cos, sin  sheet.Q // of the glass
	// hinged spans between the brackets, and casement between the casement's own fixings.
	hinged, casement bar
	span, run, rise  sheet.Q // of the hinged bar, in m
	width            sheet.Q // m
	weight, across   sheet.Q // in kN, and in kN/m at right angles to the glass
	// sashArea and sashWeight are of a whole casement, the weight at right angles to its glass.
	sashArea, sashWeight sheet.Q
}

func (f *frame) measure(s *sheet.Sheet) {
	f.openable, f.triple = s.Choice(module) == "openable", s.Choice(glazing) == "triple"
	w, l, t := s.Number(width), s.Number(length), s.Number(glass)
	if w.V() > 1000 || l.V() > 3000 {
		s.Warn("The maker's capacities come from modules of 1000 × 2400 mm. Confirm that a module this large is made as a ridgelight.")
	}
	f.pitch = s.Number(pitch)
	f.cos, f.sin = f.pitch.Cos(), f.pitch.Sin()

	s.Section("Geometry between the hinges")
	s.Assume("The two modules form a three-hinged frame on supports that do not move. Each side profile carries half a module.")
	along := s.Step("L_∥", "Length along the glass, with both brackets", l.Plus(110.2).Plus(32.8), sheet.Mm, clauseExample)
	offset := s.Given("ΔL_⊥", "Offset of the hinge from the glass line", 28.9, sheet.Mm, clauseExample)
	corrected := s.Step("L_cor", "Corrected length", along.Sq().Add(offset.Sq()).Sqrt(), sheet.Mm, clauseExample)
	skew := s.Step("Δα", "Correction of the pitch", offset.Div(along).Asin(), sheet.Deg, clauseExample)
	slope := s.Step("α_cor", "Corrected pitch", f.pitch.Sub(skew), sheet.Deg, clauseExample)
	f.hinged = bar{length: corrected, cos: slope.Cos(), cosSkew: skew.Cos()}
	f.span = s.Step("l", "Corrected length in metres", corrected.Over(1000), sheet.M, clauseExample)
	f.run = s.Step("a", "Half span", f.span.Mul(f.hinged.cos), sheet.M, clauseStatics)
	f.rise = s.Step("h", "Rise", f.span.Mul(slope.Sin()), sheet.M, clauseStatics)
	f.width = s.Step("b", "Loaded width of one profile", w.Over(2000), sheet.M, clauseExample)
	s.Value(correctedLength, corrected)
	s.Value(correctedPitch, slope)

	s.Section("Self-weight")
	perimeter := 0.057
	if f.openable {
		perimeter = 0.096
	}
	density := s.Given("γ_gl", "Unit weight of glass", 25, "kN/m³", clauseWeight)
	edge := s.Given("g_fr", "Profiles, hardware and cladding", perimeter, sheet.KNPerM, clauseWeight)
	panes := s.Step("G_gl", "Glass", w.Minus(12).Mul(l.Minus(96)).Mul(t).Mul(density).Over(1e9), sheet.KN, clauseWeight)
	whole := s.Step("G_m", "One module", panes.Add(w.Add(l).Times(2).Mul(edge).Over(1000)), sheet.KN, clauseWeight)
	f.weight = s.Step("G", "On one side profile", whole.Over(2), sheet.KN, clauseExample)
	f.across = s.Step("g_p", "At right angles to the glass", f.weight.Mul(f.cos).Div(f.span), sheet.KNPerM, clauseExample)
	f.hinged.weight = s.Step("g_p,cor", "At right angles to the corrected line", f.weight.Mul(f.hinged.cos).Div(f.span), sheet.KNPerM, clauseExample)
	s.Value(selfWeight, whole)
	if f.openable {
		f.measureCasement(s, w, l, t, density)
	}
}

func (f *frame) measureCasement(s *sheet.Sheet, w, l, t, density sheet.Q) {
	s.Section("Casement")
	// The outer pane, 8 mm thick, oversails the unit by 60 mm.
	unit, lip := l.Minus(56), s.Literal(60)
	panes := s.Step("G_gl,c", "Glass in the casement", unit.Mul(t).Add(lip.Mul(s.Literal(8))).Mul(w.Minus(22)).Mul(density).Over(1e9), sheet.KN, clauseExample)
	area := s.Given("A_c", "Area of the casement profile", 857, sheet.Mm2, clauseExample)
	mass := s.Given("ρ", "Density of the profile", 2076, "kg/m³", clauseExample)
	edge := s.Step("g_c", "Weight of the profile", area.Mul(mass).Times(9.81).Over(1e9), sheet.KNPerM, clauseExample)
	round := s.Step("l_c", "Perimeter", l.Minus(41).Add(w.Minus(41)).Times(2).Over(1000), sheet.M, clauseExample)
	f.sashWeight = s.Step("G_⊥", "Weight at right angles to the glass", panes.Add(edge.Mul(round)).Mul(f.cos), sheet.KN, clauseExample)
	f.sashArea = s.Step("A_suc", "Area under suction", unit.Add(lip).Mul(w.Minus(22)).Over(1e6), sheet.M2, clauseExample)

	along := s.Step("L_∥,up", "Length between the casement's fixings", l.Minus(9.7).Plus(23.5), sheet.Mm, clauseExample)
	offset := s.Given("ΔL_⊥,up", "Offset of its fixings", 24, sheet.Mm, clauseExample)
	corrected := s.Step("L_up", "Corrected length when bent outwards", along.Sq().Add(offset.Sq()).Sqrt(), sheet.Mm, clauseExample)
	skew := s.Step("Δα_up", "Correction of its pitch", offset.Div(along).Asin(), sheet.Deg, clauseExample)
	slope := s.Step("α_up", "Corrected pitch when bent outwards", f.pitch.Add(skew), sheet.Deg, clauseExample)
	f.casement = bar{length: corrected, cos: slope.Cos(), cosSkew: skew.Cos()}
	f.casement.weight = s.Step("g_p,up", "Self-weight at right angles to it", f.weight.Times(1000).Mul(f.casement.cos).Div(corrected), sheet.KNPerM, clauseExample)
}
