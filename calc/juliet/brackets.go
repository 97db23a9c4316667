package juliet

import "github.com/spancheck/spancheck/calc/sheet"

// newBracketMetal returns the design strength of the brackets' alloy.
func newBracketMetal(s *sheet.Sheet) sheet.Q {
	s.Section("Brackets and screws")
	s.Assume("The brackets are the maker's extrusions in alloy 6063 T5, with the maker's proof stress of 130 N/mm².")
	s.Assume("Bolt forces are factored. With a load factor of 1.5 they are the working loads raised by the 50 % that BS 6180 " +
		"recommends for fixings, so set them against an anchor's allowable working load.")
	strength := s.Given("f_o,b", "Proof stress of the brackets", makersStrength, sheet.MPa, pageRailBracket)
	gamma := s.Given("γ_M1,b", "Partial factor of the brackets", 1.1, sheet.None, aluminium)
	return s.Step("f_d", "Design strength of the brackets", strength.Div(gamma), sheet.MPa, aluminium)
}

// plasticMoment is the capacity of a rectangle in Nm, which is kN times mm.
func plasticMoment(strength, width, depth sheet.Q) sheet.Q {
	return strength.Mul(width).Mul(depth.Sq()).Over(4).Over(1000)
}

const newtonMetres = "Nm"

// railEnd is the screws, the bracket and the two bolts at one end of the handrail.
type railEnd struct {
	screw, strength, capacity, width, depth sheet.Q
	above, below, arm                       sheet.Q
}

func newRailEnd(s *sheet.Sheet, strength sheet.Q) railEnd {
	s.Assume("The screws take the whole force at the end of the handrail, with no help from the slot.")
	listed := s.Given("F_v", "Listed capacity of a 4.8 mm screw", 3.64, sheet.KN, pageScrews)
	e := railEnd{
		strength: strength,
		screw: s.Step("F_v,Rd", "Screw capacity for a proof stress of 290, not 350, in safety class 3",
			listed.Mul(sheet.N(290)).Over(350).Over(1.2), sheet.KN, pageScrews),
		width: s.Given("b_h", "Width of the handrail bracket", 50, sheet.Mm, pageRailBracket),
		depth: s.Given("t_h", "Thickness of the handrail bracket", 11, sheet.Mm, pageRailBracket),
		above: s.Given("e_1", "Upper bolt above the force", 70, sheet.Mm, pageRailBracket),
		below: s.Given("e_2", "Lower bolt below the force", 40, sheet.Mm, pageRailBracket),
		arm:   s.Given("e_3", "Upper bolt to the bracket's root, the longer lever", 50, sheet.Mm, pageRailBracket),
	}
	e.capacity = s.Step("M_h,Rd", "Moment capacity of the handrail bracket", plasticMoment(strength, e.width, e.depth), newtonMetres, pageRailBracket)
	return e
}

// endForce is the force on one bracket. People lean across the opening only, while pressure acts on the whole length.
func endForce(s *sheet.Sheet, c loadCase, load, share, length, opening sheet.Q) sheet.Q {
	const title = "Force on a handrail bracket"
	switch c {
	case lineLoad:
		return s.Step("H", title, load.Mul(opening.Over(1000)).Over(2), sheet.KN, pageScrews)
	case pointLoad:
		return s.Step("H", "Force on a handrail bracket, with the load beside it", load, sheet.KN, statics)
	default:
		return s.Step("H", title, load.Mul(share).Mul(length.Over(1000)).Over(2), sheet.KN, pageScrews)
	}
}

func (e *railEnd) bolt(s *sheet.Sheet, force sheet.Q) sheet.Q {
	return s.Step("T", "Tension in the lower bolt, specified for both", force.Mul(e.above).Div(e.above.Add(e.below)), sheet.KN, pageRailBracket)
}

func (e *railEnd) check(s *sheet.Sheet, c loadCase, force sheet.Q) {
	shear := s.Step("F_v,Ed", "Shear on a screw", force.Div(s.Number(screws)), sheet.KN, pageScrews)
	s.Check(pick(c, screwShear, screwShearPoint), shear, e.screw)

	bolt := e.bolt(s, force)
	s.Step("T_up", "Tension in the upper bolt", force.Sub(bolt), sheet.KN, pageRailBracket)
	s.Value(pick(c, railBoltValue, railBoltPointValue), bolt)
	if c != pointLoad {
		s.Value(bracketForceValue, force)
	}
	if s.Has(railBoltCapacity) {
		s.Check(railBoltTension, bolt, s.Number(railBoltCapacity))
	}

	moment := s.Step("M_h", "Moment in the bracket: the larger force on the longer lever", bolt.Mul(e.arm), newtonMetres, pageRailBracket)
	s.Check(pick(c, railBracket, railBracketPoint), moment, e.capacity)
	stress := s.Step("σ_t", "Tension in the bracket's arm", force.Times(1000).Div(e.width.Mul(e.depth)), sheet.MPa, pageRailBracket)
	s.Check(railBracketTension, stress, e.strength)
}

// The maker's three sections through the lower bracket, in mm: the thickness,
// the width that bolt holes take, and the levers of the weight and the horizontal force.
var lowerSections = [...]struct {
	depth, holes, weightArm, forceArm float64
	capacity, capacityTitle           string
	moment, momentTitle               string
}{
	{12, 24, 80, 68, "M_A,Rd", "Capacity of section A, less two holes", "M_A", "Moment at section A"},
	{11, 0, 70, 52, "M_B,Rd", "Capacity of section B", "M_B", "Moment at section B"},
	{7, 0, 8, 33, "M_C,Rd", "Capacity of section C", "M_C", "Moment at section C"},
}

// lowerBracket is one bracket of the lower rail, with its two bolts.
type lowerBracket struct {
	weight, shear sheet.Q
	capacity      [len(lowerSections)]sheet.Q
}

func newLowerBracket(s *sheet.Sheet, strength, glassThickness, gammaG sheet.Q) lowerBracket {
	s.Assume("The lower brackets carry all the weight. A point load at the foot of the glass goes into one of them.")
	var b lowerBracket
	width := s.Number(bracketWidth)
	for i, section := range lowerSections {
		net := width
		if section.holes > 0 {
			net = width.Minus(section.holes)
		}
		formula := plasticMoment(strength, net, s.Literal(section.depth))
		b.capacity[i] = s.Step(section.capacity, section.capacityTitle, formula, newtonMetres, pageLowerBracket)
	}
	thinnest := sheet.N(lowerSections[2].depth)
	b.shear = s.Step("V_Rd", "Shear capacity of section C", strength.Mul(width).Mul(thinnest).Div(s.Literal(3).Sqrt().Times(1000)), sheet.KN, aluminium)
	g := s.Step("g_k", "Weight of the rails and the glass", sheet.N(0.025).Add(glassThickness.Times(0.025)), sheet.KNPerM, pageLowerBracket)
	b.weight = s.Step("G_d", "Design weight on a lower bracket", gammaG.Mul(g).Mul(s.Number(bracketSpacing).Over(1000)), sheet.KN, pageLowerBracket)
	return b
}

// lowerForce is the horizontal force on one lower bracket.
func lowerForce(s *sheet.Sheet, c loadCase, load, share sheet.Q) sheet.Q {
	switch c {
	case lineLoad:
		return sheet.N(0)
	case windCase, infillLoad:
		load = load.Mul(share).Mul(s.Number(bracketSpacing).Over(1000))
	case pointLoad:
	}
	return s.Step("H_l", "Force on a lower bracket", load, sheet.KN, pageLowerBracket)
}

func (b *lowerBracket) check(s *sheet.Sheet, c loadCase, force sheet.Q) {
	moment := func(weightArm, forceArm float64) sheet.Q { return b.weight.Times(weightArm).Add(force.Times(forceArm)) }
	var worst sheet.Q
	for i, section := range lowerSections {
		used := s.Step(section.moment, section.momentTitle, moment(section.weightArm, section.forceArm), newtonMetres, pageLowerBracket).Div(b.capacity[i])
		if i > 0 {
			used = worst.Max(used)
		}
		worst = used
	}
	s.Interaction(pick(c, lowerBending, lowerBendingPoint), worst)
	shear := s.Step("V_Ed", "Shear, taken as the resultant force", b.weight.Sq().Add(force.Sq()).Sqrt(), sheet.KN, statics)
	s.Check(lowerShear, shear, b.shear)

	overturning := s.Step("M_l", "Moment about the bottom bolt", moment(80, 110.3), newtonMetres, pageLowerBracket)
	bolt := s.Step("T_l", "Tension in the top bolt, 42.3 mm above it", overturning.Over(42.3), sheet.KN, pageLowerBracket)
	s.Value(pick(c, lowerBoltValue, lowerBoltPointValue), bolt)
	if s.Has(lowerBoltCapacity) {
		s.Check(lowerBoltTension, bolt, s.Number(lowerBoltCapacity))
	}
}
