package facade

import (
	"strconv"

	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/siteload"
)

const (
	mostStoreys  = 8
	shortestSpan = 200   // mm
	longestSpan  = 15000 // mm
)

var (
	form = sheet.NewForm()

	layout = form.Group("Layout")
	role   = layout.Add(&sheet.Input{
		Key: "member", Label: "Member", Help: "A mullion stands upright, and a transom spans between two mullions.",
		Choices: []sheet.Choice{{Value: "mullion", Label: "Mullion"}, {Value: "transom", Label: "Transom"}},
	})
	ofMullion, ofTransom = role.Is("mullion"), role.Is("transom")

	span = layout.Add(&sheet.Input{
		Key: "span_mm", Label: "Span", Symbol: "L", Unit: sheet.Mm, Min: shortestSpan, Max: longestSpan, Step: 1, Main: true,
		Help: "Between supports; for a continuous mullion, the lowest storey.",
	})
	storeys = layout.Add(&sheet.Input{
		Key: "storeys", Label: "Storeys", Symbol: "n", Min: 1, Max: mostStoreys, Step: 1, Whole: true, Default: sheet.Num(1), When: ofMullion,
		Help: "How many the mullion runs through in one piece, with a bracket at each floor.",
	})
	storeyHeights = declareStoreys()
	paneA         = pane("pane_a_mm", "Pane A", "B_A", "Its size across the member: left of a mullion, above a transom; 0 for an edge member.")
	paneB         = pane("pane_b_mm", "Pane B", "B_B", "The same on the other side; 0 for an edge member.")
	loadShape     = layout.Add(&sheet.Input{
		Key: "load_shape", Label: "Load shape", Help: "A trapezoid suits panes that fill the span; choose uniform where other members bear on this one.",
		Choices: []sheet.Choice{{Value: "trapezoid", Label: "Trapezoid"}, {Value: "uniform", Label: "Uniform"}},
	})

	profile     = form.Group("Profile")
	profileType = profile.Add(&sheet.Input{
		Key: "profile_type", Label: "Profile type", Help: "A thermally separated profile's effective Ix holds only up to a deflection of span/300.",
		Choices: []sheet.Choice{{Value: "aluminium", Label: "All aluminium"}, {Value: "thermal-break", Label: "Thermally separated"}},
	})
	inertiaX = profile.Add(&sheet.Input{
		Key: "ix_cm4", Label: "Ix, against wind", Symbol: "I_x", Unit: sheet.Cm4, Min: 0.1, Max: 100000, Step: 0.1, Main: true, Least: true, Optional: true,
		Help: "The effective value for this span if the profile is thermally separated; blank only sizes the member.",
	})
	inertiaY = profile.Add(&sheet.Input{
		Key: "iy_cm4", Label: "Iy, against weight", Symbol: "I_y", Unit: sheet.Cm4, Min: 0.1, Max: 100000, Step: 0.1, Least: true, Optional: true,
		When: ofTransom, Help: "Needed to check a transom that carries glass.",
	})
	modulusX = profile.Add(&sheet.Input{
		Key: "wx_cm3", Label: "Wx, against wind", Symbol: "W_x", Unit: sheet.Cm3, Min: 0.1, Max: 10000, Step: 0.1, Least: true, Optional: true,
		Help: "The least elastic section modulus, effective if the walls are slender; blank leaves the stress unchecked.",
	})
	modulusY = profile.Add(&sheet.Input{
		Key: "wy_cm3", Label: "Wy, against weight", Symbol: "W_y", Unit: sheet.Cm3, Min: 0.1, Max: 10000, Step: 0.1, Least: true, Optional: true,
		When: ofTransom.And(modulusX.Given()), Help: "Needed for the stress in a transom that carries glass.",
	})
	alloy = profile.Add(&sheet.Input{
		Key: "alloy", Label: "Alloy", Choices: alloyChoices(), Optional: true, NeededWhen: modulusX.Given(),
		Help: "Unwelded extrusion; needed for the stress, and for the Wx that is required.",
	})
	proofStress = profile.Add(&sheet.Input{
		Key: "proof_stress_mpa", Label: "Proof stress", Symbol: "f_o", Unit: sheet.MPa, Min: 40, Max: 400, Step: 1, Least: true,
		When: alloy.Is(otherAlloy), Help: "The characteristic 0.2 % proof stress.",
	})

	loading  = form.Group("Characteristic loads")
	link     = siteload.Declare(loading, siteload.Options{Wall: true})
	windLoad = loading.Add(&sheet.Input{
		Key: "wind_kpa", Label: "Wind", Symbol: "w", Unit: sheet.KPa, Min: -15, Max: 15, Step: 0.01, Main: true, EitherSign: true, When: link.Typed,
		Help: "Net, with its coefficient; suction counts by its size. The velocity pressure q with no cpe is unsafe at corners, where cpe is −1.2 or beyond.",
	})
	barrierLoad = loading.Add(&sheet.Input{
		Key: "barrier_kn_m", Label: "Barrier load", Symbol: "h", Unit: sheet.KNPerM, Min: 0, Max: 10, Step: 0.01, Optional: true,
		Help: "The horizontal line load of people, where the facade guards a drop; a transom takes it along its length.",
	})
	barrierHeight = loading.Add(&sheet.Input{
		Key: "barrier_height_mm", Label: "Barrier height", Symbol: "z_h", Unit: sheet.Mm, Min: 100, Max: longestSpan, Step: 1, Default: sheet.Num(1100),
		When: ofMullion.And(barrierLoad.Above(0)), Help: "Above the bracket at the foot of each storey.",
	})
	glassThickness = loading.Add(&sheet.Input{
		Key: "glass_mm", Label: "Glass carried, thickness", Symbol: "t", Unit: sheet.Mm, Min: 2, Max: 120, Step: 1, Optional: true, When: ofTransom,
		Help: "All the glass of pane A, without cavities; blank leaves its weight out.",
	})
	carriesGlass = glassThickness.Given()
	settingBlock = loading.Add(&sheet.Input{
		Key: "setting_block_mm", Label: "Setting blocks from ends", Symbol: "c", Unit: sheet.Mm, Min: 20, Max: 3000, Step: 1, Default: sheet.Num(100),
		When: carriesGlass, Help: "Agree anything under 100 mm with the glass maker.",
	})
	ownWeight = loading.Add(&sheet.Input{
		Key: "self_weight_kn_m", Label: "Transom's weight", Symbol: "g", Unit: sheet.KNPerM, Min: 0, Max: 2, Step: 0.001, Default: sheet.Num(0),
		When: carriesGlass, Help: "1 kg/m is about 0.01 kN/m; it matters on long transoms.",
	})

	limits    = form.FoldedGroup("Deflection limits")
	limitRule = limits.Add(&sheet.Input{
		Key: "deflection_rule", Label: "Limit under wind", Default: sheet.Text("tables"),
		Help: "A thermally separated profile is also held to span/300 under either rule.",
		Choices: []sheet.Choice{
			{Value: "tables", Label: "Span/200, at most 15 mm"}, {Value: "en13830-2015", Label: "EN 13830:2015"},
		},
	})
	edgeRule = limits.Add(&sheet.Input{
		Key: "glass_edge_limit", Label: "Limit along the glass edge", Default: sheet.Text("none"),
		Help: "The bow of the member along one pane; makers of insulating glass often ask for the stricter limit.",
		Choices: []sheet.Choice{
			{Value: "none", Label: "Not checked"}, {Value: "trlv", Label: "Edge/200, at most 15 mm"}, {Value: "insulating", Label: "Edge/300, at most 8 mm"},
		},
	})
	edgeLength = limits.Add(&sheet.Input{
		Key: "glass_edge_mm", Label: "Longest glass edge", Symbol: "l_g", Unit: sheet.Mm, Min: 100, Max: longestSpan, Step: 1, Optional: true,
		When: edgeRule.Is("trlv", "insulating"), Help: "Along the member; blank means that each pane runs from support to support.",
	})
	weightCap = limits.Add(&sheet.Input{
		Key: "weight_limit_mm", Label: "Most sag under weight", Symbol: "f_cap", Unit: sheet.Mm, Min: 0.5, Max: 30, Step: 0.1, Least: true,
		Default: sheet.Num(3), When: carriesGlass, Help: "Applies beside span/500; raise it only if the transom stays clear of the infill below.",
	})

	rating    = form.FoldedGroup("Spans for which Ix holds")
	ratedFrom = ratedSpan("rated_from_mm", "Ix holds from", "L_min", "The shortest span for which the typed Ix holds; a catalogue sets it.")
	ratedTo   = ratedSpan("rated_to_mm", "Ix holds up to", "L_max", "The longest span for which the typed Ix holds; a catalogue sets it.")

	factors = combination.Declare(form, combination.Options{})
)

// A profile that is described in part could pass with its weak side unchecked.
// These rules refer to inputs further down the form, so they are set last.
func init() {
	inertiaX.NeededWhen = modulusX.Given().Or(inertiaY.Given())
	inertiaY.NeededWhen = inertiaX.Given().And(carriesGlass)
	modulusY.NeededWhen = carriesGlass
}

// declareStoreys returns the input that gives each storey's height.
func declareStoreys() (heights [mostStoreys]*sheet.Input) {
	heights[0] = span
	for i := 1; i < mostStoreys; i++ {
		n := strconv.Itoa(i + 1)
		heights[i] = layout.Add(&sheet.Input{
			Key: "storey_" + n + "_mm", Label: "Storey " + n, Symbol: "L_" + n, Unit: sheet.Mm, Min: shortestSpan, Max: longestSpan, Step: 1,
			Optional: true, When: storeys.Above(float64(i)), Help: "Between its brackets; blank means the same as the span.",
		})
	}
	return heights
}

func pane(key, label, symbol, help string) *sheet.Input {
	return layout.Add(&sheet.Input{Key: key, Label: label, Symbol: symbol, Unit: sheet.Mm, Min: 0, Max: 12000, Step: 1, Help: help})
}

func ratedSpan(key, label, symbol, help string) *sheet.Input {
	return rating.Add(&sheet.Input{
		Key: key, Label: label, Symbol: symbol, Unit: sheet.Mm, Min: shortestSpan, Max: longestSpan, Step: 1,
		Optional: true, When: inertiaX.Given(), Help: help,
	})
}
