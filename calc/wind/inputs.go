package wind

import "github.com/spancheck/spancheck/calc/sheet"

const (
	noBuilding = "none"
	flat       = "flat"
	duopitch   = "duopitch"
)

var (
	form = sheet.NewForm()

	site       = form.Group("Site")
	annexInput = site.Add(&sheet.Input{
		Key: "annex", Label: "National annex", Choices: annexChoices(),
		Help: "For Czechia and Hungary take the recommended values with the country's basic velocity.",
	})
	inEN      = annexInput.Is(recommended)
	inGermany = annexInput.Is(germany)
	inBritain = annexInput.Is(britain)
	byMap     = annexInput.Is(recommended, britain)

	velocity = site.Add(&sheet.Input{
		Key: "basic_velocity_m_s", Label: "Basic wind velocity", Symbol: "v_b,0", Unit: sheet.MPerS, Min: 10, Max: 60, Step: 0.1, When: byMap,
		Help: "The 10-minute mean from the national map; in the UK from Figure NA.1, before the altitude factor.",
	})
	zone = site.Add(&sheet.Input{
		Key: "zone", Label: "Wind zone", When: inGermany, Help: "From the German map of wind zones.",
		Choices: []sheet.Choice{
			{Value: "1", Label: "Zone 1: 22.5 m/s"}, {Value: "2", Label: "Zone 2: 25 m/s"},
			{Value: "3", Label: "Zone 3: 27.5 m/s"}, {Value: "4", Label: "Zone 4: 30 m/s"},
		},
	})
	terrain = site.Add(&sheet.Input{
		Key: "terrain", Label: "Terrain", When: annexInput.Is(recommended, germany),
		Help: "The smoothest ground upwind of the site, in any direction.",
		Choices: []sheet.Choice{
			{Value: inland, Label: "Inland (German mixed profile)", When: inGermany},
			{Value: coast, Label: "Within 5 km of the coast, Baltic islands (German)", When: inGermany},
			{Value: islands, Label: "North Sea islands (German)", When: inGermany},
			{Value: "0", Label: "0: open sea and its shore", When: inEN},
			{Value: "I", Label: "I: lakes, flat land without obstacles"},
			{Value: "II", Label: "II: farmland, scattered obstacles"},
			{Value: "III", Label: "III: villages, suburbs, forest"},
			{Value: "IV", Label: "IV: city, buildings above 15 m"},
		},
	})
	altitude = site.Add(&sheet.Input{
		Key: "altitude_m", Label: "Altitude", Symbol: "H_s", Unit: sheet.M, Min: -10, Max: 1500, Step: 1,
		Optional: true, When: annexInput.Is(germany, britain), NeededWhen: inBritain,
		Help: "Of the ground above sea level. In Germany it counts above 800 m only, and blank means 0.",
	})
	height = site.Add(&sheet.Input{
		Key: "height_m", Label: "Height", Symbol: "h_b", Unit: sheet.M, Min: 0.1, Max: 300, Step: 0.1,
		Why:  "the wind profiles end at 200 m, or 300 m in Germany",
		Help: "From the ground to the building's highest point: the ridge, or the top of the parapet.",
	})
	exposure = site.Add(&sheet.Input{
		Key: "exposure_factor", Label: "Exposure factor", Symbol: "c_e", Min: 1, Max: 4.5, Step: 0.01, When: inBritain,
		Why:  "Figure NA.7 runs from about 1.5 to 4.2",
		Help: "Read it from Figure NA.7 of the UK annex, for this height and the distance upwind to the shore: at 10 m about 2.8 on the shore and 2.3 far inland.",
	})
	simplified = site.Add(&sheet.Input{
		Key: "simplified", Label: "Use the simplified table", Kind: sheet.KindFlag, Default: sheet.Bool(false), When: inGermany,
		Help: "One pressure over the whole of a building up to 25 m high (Table NA.B.3).",
	})

	body  = form.Group("Building")
	shape = body.Add(&sheet.Input{
		Key: "building", Label: "Building", Default: sheet.Text(noBuilding),
		Help: "With its shape you get the zones and their net pressures.",
		Choices: []sheet.Choice{
			{Value: noBuilding, Label: "None: peak pressure only"},
			{Value: flat, Label: "Flat roof, under 5°"}, {Value: duopitch, Label: "Duopitch roof"},
		},
	})
	built  = shape.Is(flat, duopitch)
	length = body.Add(&sheet.Input{
		Key: "length_m", Label: "Length", Symbol: "L_b", Unit: sheet.M, Min: 1, Max: 1000, Step: 0.1, When: built,
		Help: "On plan, along the ridge if there is one.",
	})
	width = body.Add(&sheet.Input{
		Key: "width_m", Label: "Width", Symbol: "B_b", Unit: sheet.M, Min: 1, Max: 1000, Step: 0.1, When: built,
		Help: "On plan, from eaves to eaves.",
	})
	pitch = body.Add(&sheet.Input{
		Key: "pitch_deg", Label: "Roof pitch", Symbol: "α_b", Unit: sheet.Deg, Min: -45, Max: 75, Step: 0.1, When: shape.Is(duopitch),
		Why: "Table 7.4 covers no other pitches", Help: "From the horizontal; negative for a troughed roof.",
	})
	parapet = body.Add(&sheet.Input{
		Key: "parapet_m", Label: "Parapet height", Symbol: "h_p", Unit: sheet.M, Min: 0, Max: 10, Step: 0.01,
		Default: sheet.Num(0), When: shape.Is(flat), Help: "Above the roof, all round, and included in the height. 0 means sharp eaves.",
	})
	returns = body.Add(&sheet.Input{
		Key: "parapet_returns", Label: "Parapet has return corners", Kind: sheet.KindFlag, Default: sheet.Bool(false), When: parapet.Above(0),
		Help: "Every end turns a corner and runs on for at least the parapet's height.",
	})
	solidity = body.Add(&sheet.Input{
		Key: "parapet_solidity", Label: "Parapet solidity", Symbol: "φ", Min: 0.8, Max: 1, Step: 0.01, Default: sheet.Num(1), When: parapet.Above(0),
		Why: "a more open parapet is a lattice, which Table 7.9 does not cover", Help: "The closed share of its face.",
	})
	area = body.Add(&sheet.Input{
		Key: "loaded_area_m2", Label: "Area for the zone table", Symbol: "A_w", Unit: sheet.M2, Min: 0.01, Max: 10000, Step: 0.01,
		Default: sheet.Num(10), When: built, Help: "Parts under 10 m² take higher pressures. A linked member uses its own loaded area instead.",
	})

	typed        = form.Group("UK roof coefficients")
	typedSuction = [5]*sheet.Input{
		typedZone("f", "F", built), typedZone("g", "G", built), typedZone("h", "H", built), typedZone("i", "I", built),
		typedZone("j", "J", shape.Is(duopitch)),
	}
	typedPressure = typed.Add(&sheet.Input{
		Key: "cpe_roof_pressure", Label: "Pressure, any zone", Symbol: "c_pe,+", Min: 0, Max: 1.5, Step: 0.01, Optional: true, When: inBritain.And(built),
		Help: "The largest positive coefficient of this roof in the UK annex's tables, or 0 if it has none.",
	})

	inside  = form.FoldedGroup("Internal pressure")
	cpiMost = inside.Add(&sheet.Input{
		Key: "cpi_max", Label: "Internal pressure", Symbol: "c_pi,+", Min: 0, Max: 1, Step: 0.01, Default: sheet.Num(0.2), When: built,
		Help: "+0.2 where the openings are unknown. With a dominant opening take up to 0.9 times the external coefficient there.",
	})
	cpiLeast = inside.Add(&sheet.Input{
		Key: "cpi_min", Label: "Internal suction", Symbol: "c_pi,−", Min: -2, Max: 0, Step: 0.01, Default: sheet.Num(-0.3), When: built,
		Help: "−0.3 where the openings are unknown. With a dominant opening take up to 0.9 times the external coefficient there.",
	})

	further     = form.FoldedGroup("Further wind factors")
	returnYears = further.Add(&sheet.Input{
		Key: "return_years", Label: "Return period", Symbol: "T", Unit: "years", Min: 2, Max: 10000, Step: 1, Default: sheet.Num(50), When: byMap,
		Help: "The partial factors of EN 1990 presume 50 years.",
	})
	direction = factor("direction_factor", "Direction factor", "c_dir", 0.7, 1, byMap, "It applies to every direction here, so give the largest; 1 is always safe.")
	season    = factor("season_factor", "Season factor", "c_season", 0.6, 1, byMap, "Below 1 for temporary structures only.")
	orography = factor("orography_factor", "Orography factor", "c_o", 1, 1.6, byMap, "1 on level ground; near the top of a hill or cliff take it from Annex A.3.")
	town      = factor("town_factor", "Town factor", "c_e,T", 0.6, 1, inBritain, "From Figure NA.8 of the UK annex, by the distance into town; 1 in the country.")
	neighbour = further.Add(&sheet.Input{
		Key: "neighbour_height_m", Label: "Height of the neighbours", Symbol: "h_ave", Unit: sheet.M, Min: 0, Max: 200, Step: 0.1, Optional: true, When: inBritain,
		Help: "In a town, their mean height. It gives the height at which to read Figures NA.7 and NA.8.",
	})
	neighbourDistance = further.Add(&sheet.Input{
		Key: "neighbour_distance_m", Label: "Distance to the neighbours", Symbol: "x_n", Unit: sheet.M, Min: 0, Max: 2000, Step: 0.1, When: neighbour.Given(),
		Help: "Upwind, to the nearest of them.",
	})
)

func annexChoices() []sheet.Choice {
	choices := make([]sheet.Choice, len(annexes))
	for i, a := range annexes {
		choices[i] = sheet.Choice{Value: a.id, Label: a.name}
	}
	return choices
}

func factor(key, label, symbol string, least, most float64, when sheet.Condition, help string) *sheet.Input {
	return further.Add(&sheet.Input{
		Key: key, Label: label, Symbol: symbol, Min: least, Max: most, Step: 0.01, Default: sheet.Num(1), When: when, Help: help,
	})
}

func typedZone(key, letter string, when sheet.Condition) *sheet.Input {
	return typed.Add(&sheet.Input{
		Key: "cpe_roof_" + key, Label: "Suction, zone " + letter, Symbol: "c_pe," + letter, Min: -4, Max: 0, Step: 0.01,
		Optional: true, When: inBritain.And(when),
		Help: "The most negative coefficient of this zone, over all wind directions, in the UK annex's roof tables.",
	})
}
