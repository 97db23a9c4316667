package juliet

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/siteload"
)

var (
	form = sheet.NewForm()

	layout = form.Group("Balcony")
	length = layout.Add(&sheet.Input{
		Key: "length_mm", Label: "Handrail length", Symbol: "l", Unit: sheet.Mm, Min: 500, Max: 10000, Step: 1, Main: true,
		Help: "Overall: 50 mm more than the span, and 260 mm more than the opening.",
	})
	handrail = layout.Add(&sheet.Input{
		Key: "handrail", Label: "Handrail", Help: "The Aerofoil rail with or without its 58 × 4 mm steel bar, or a section of your own.",
		Choices: []sheet.Choice{
			{Value: "plain", Label: "Aerofoil, plain"}, {Value: "reinforced", Label: "Aerofoil, reinforced"}, {Value: "custom", Label: "Own section"},
		},
	})
	ownRail     = handrail.Is("custom")
	railInertia = layout.Add(&sheet.Input{
		Key: "handrail_i_cm4", Label: "Second moment of area", Symbol: "I", Unit: sheet.Cm4, Min: 0.5, Max: 10000, Step: 0.1,
		Main: true, Least: true, When: ownRail, Help: "For horizontal load, so about the vertical axis.",
	})
	railModulus = layout.Add(&sheet.Input{
		Key: "handrail_w_cm3", Label: "Elastic section modulus", Symbol: "W_el", Unit: sheet.Cm3, Min: 0.2, Max: 1000, Step: 0.01,
		Least: true, When: ownRail, Help: "The least, about the same axis; the effective one if the walls are slender.",
	})
	railStrength = layout.Add(&sheet.Input{
		Key: "handrail_strength_mpa", Label: "Proof or yield stress", Symbol: "f_o", Unit: sheet.MPa, Min: 50, Max: 700, Step: 1,
		Least: true, When: ownRail, Help: "Characteristic, such as 160 for alloy 6063 T6 or 235 for steel S235.",
	})
	railElasticity = layout.Add(&sheet.Input{
		Key: "handrail_e_mpa", Label: "Modulus of elasticity", Symbol: "E", Unit: sheet.MPa, Min: 50000, Max: 220000, Step: 1000,
		Least: true, When: ownRail, Default: sheet.Num(aluminiumModulus), Help: "70 000 for aluminium and 210 000 for steel.",
	})
	railShape = layout.Add(&sheet.Input{
		Key: "handrail_shape_factor", Label: "Shape factor", Symbol: "α", Min: 1, Max: 1.5, Step: 0.01,
		Least: true, When: ownRail, Default: sheet.Num(1), Help: "Plastic over elastic modulus; keep 1 unless the section is of class 1 or 2.",
	})
	bracketSpacing = layout.Add(&sheet.Input{
		Key: "bracket_spacing_mm", Label: "Lower bracket spacing", Symbol: "s", Unit: sheet.Mm, Min: 100, Max: 2000, Step: 1, Main: true,
		Help: "Centre to centre along the lower rail; the maker uses 500 mm.",
	})

	glazing = form.Group("Glass")
	makeUp  = glazing.Add(&sheet.Input{
		Key: "glass_build", Label: "Build", Default: sheet.Text("monolithic"), Help: "One pane, or two plies with an interlayer.",
		Choices: []sheet.Choice{{Value: "monolithic", Label: "Monolithic"}, {Value: "laminated", Label: "Laminated"}},
	})
	laminated = makeUp.Is("laminated")
	treatment = glazing.Add(&sheet.Input{
		Key: "glass_type", Label: "Type", Default: sheet.Text("toughened"), Help: "Heat-strengthened glass is a safety glass only when laminated.",
		Choices: []sheet.Choice{{Value: "toughened", Label: "Toughened"}, {Value: "heat-strengthened", Label: "Heat-strengthened"}},
	})
	thickness = glazing.Add(&sheet.Input{
		Key: "glass_mm", Label: "Thickness", Symbol: "t", Unit: sheet.Mm, Min: 3, Max: 30, Step: 1, Main: true, Least: true,
		When: makeUp.Is("monolithic"), Help: "Nominal; the maker uses 10 mm.",
	})
	ply1       = ply("ply_1_mm", "First ply", "h_1")
	ply2       = ply("ply_2_mm", "Second ply", "h_2")
	interlayer = glazing.Add(&sheet.Input{
		Key: "interlayer_mm", Label: "Interlayer", Symbol: "h_v", Unit: sheet.Mm, Min: 0.3, Max: 5, Step: 0.01, When: laminated,
		Help: "Its thickness, such as 0.76 or 1.52 mm.",
	})
	family = glazing.Add(&sheet.Input{
		Key: "interlayer_family", Label: "Interlayer stiffness", Default: sheet.Text("0"), When: laminated,
		Help: "The family that its maker declares; with the load's duration it sets the shear transfer ω.",
		Choices: []sheet.Choice{
			{Value: "0", Label: "Family 0: unknown or acoustic"}, {Value: "1", Label: "Family 1: as standard PVB"}, {Value: "2", Label: "Family 2: stiff"},
		},
	})

	loading   = form.Group("Characteristic loads")
	occupancy = loading.Add(&sheet.Input{
		Key: "occupancy", Label: "Occupancy class", Choices: classChoices(),
		Help: "The row of BS 6180 Table 2; a Juliet balcony of a dwelling is (ii).",
	})
	link     = siteload.Declare(loading, siteload.Options{Barrier: true})
	windLoad = loading.Add(&sheet.Input{
		Key: "wind_kpa", Label: "Wind", Symbol: "w", Unit: sheet.KPa, Min: -15, Max: 15, Step: 0.01, Main: true, EitherSign: true,
		When: link.Typed, Help: "Net pressure on the glass, with its pressure coefficient; suction counts by its size.",
	})

	glassRules      = form.FoldedGroup("Glass design")
	barrierDuration = glassRules.Add(&sheet.Input{
		Key: "barrier_duration", Label: "Duration of barrier loads", Default: sheet.Text("auto"),
		Help: "Classes (i) to (ix) take 30 seconds, and the classes from (x) on take 5 minutes.",
		Choices: []sheet.Choice{
			{Value: "auto", Label: "As the occupancy class"}, {Value: "30-s", Label: "30 seconds"}, {Value: "crowd", Label: "Crowd, 5 minutes"},
		},
	})
	windDuration = glassRules.Add(&sheet.Input{
		Key: "wind_duration", Label: "Duration of wind", Default: sheet.Text("30-s"),
		Help: "Sets the strength of the glass and the stiffness of an interlayer under wind.",
		Choices: []sheet.Choice{
			{Value: "30-s", Label: "30 seconds, as the maker"}, {Value: "gust", Label: "Gust"},
			{Value: "warm-gust", Label: "Gust, Mediterranean climate"}, {Value: "storm", Label: "Storm, 10 minutes"},
		},
	})
	surface = glassRules.Add(&sheet.Input{
		Key: "glass_surface", Label: "Surface", Default: sheet.Text("float"), Help: "A pattern or enamel weakens the glass; sandblasting is not covered.",
		Choices: []sheet.Choice{{Value: "float", Label: "Float"}, {Value: "patterned", Label: "Patterned"}, {Value: "enamelled", Label: "Enamelled float"}},
	})
	gammaAnnealed = glassRules.Add(&sheet.Input{
		Key: "gamma_m_a", Label: "Factor on annealed strength", Symbol: "γ_M,A", Min: 1.6, Max: 2.5, Step: 0.01, Optional: true,
		Help: "Blank gives the maker's 1.6 for monolithic toughened glass, and the 1.8 of EN 16612 for any other.",
	})

	fixings = form.FoldedGroup("Fixings")
	screws  = fixings.Add(&sheet.Input{
		Key: "screws", Label: "Screws at each rail end", Symbol: "n", Min: 1, Max: 8, Step: 1, Whole: true, Least: true, Default: sheet.Num(2),
		Help: "Stainless self-tapping screws of 4.8 mm, in metal at least 2.5 mm thick.",
	})
	bracketWidth = fixings.Add(&sheet.Input{
		Key: "lower_bracket_width_mm", Label: "Lower bracket width", Symbol: "b", Unit: sheet.Mm, Min: 30, Max: 100, Step: 1, Least: true,
		Default: sheet.Num(40), Help: "The maker's 40 mm is too narrow for the classes with a point load of 1.5 kN.",
	})
	railBoltCapacity  = boltCapacity("handrail_bolt_capacity_kn", "Handrail bolt, safe load", "T_adm")
	lowerBoltCapacity = boltCapacity("lower_bolt_capacity_kn", "Lower bolt, safe load", "T_l,adm")

	factors = combination.Declare(form, combination.Options{})
)

func ply(key, label, symbol string) *sheet.Input {
	return glazing.Add(&sheet.Input{
		Key: key, Label: label, Symbol: symbol, Unit: sheet.Mm, Min: 3, Max: 25, Step: 1, Least: true, When: laminated,
		Help: "Nominal thickness of the glass.",
	})
}

func boltCapacity(key, label, symbol string) *sheet.Input {
	return fixings.Add(&sheet.Input{
		Key: key, Label: label, Symbol: symbol, Unit: sheet.KN, Min: 0.1, Max: 100, Step: 0.01, Least: true, Optional: true,
		Help: "The anchor's allowable working tension in your wall, not its design resistance; blank leaves it unchecked.",
	})
}
