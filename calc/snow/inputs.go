package snow

import "github.com/spancheck/spancheck/calc/sheet"

var (
	form = sheet.NewForm()

	site       = form.Group("Site")
	annexInput = site.Add(&sheet.Input{
		Key: "annex", Label: "National annex", Choices: annexChoices(),
		Help: "For another country take the recommended values and type the ground load.",
	})
	zone = site.Add(&sheet.Input{
		Key: "zone", Label: "Snow zone", Choices: zoneChoices(), When: annexInput.Is(germany, britain, czechia),
		Optional: true, Help: "From the national map of snow zones.",
	})
	altitude = site.Add(&sheet.Input{
		Key: "altitude_m", Label: "Altitude", Symbol: "H_s", Unit: sheet.M, Min: -10, Max: 1500, Step: 1,
		Optional: true, NeededWhen: annexInput.Is(germany, britain, hungary),
		Why:  "EN 1991-1-3 does not cover sites above 1500 m; ask the local authority",
		Help: "Of the ground above sea level. Above 1000 m snow has higher ψ factors.",
	})
	typedGround = site.Add(&sheet.Input{
		Key: "ground_snow_kpa", Label: "Typed ground load", Symbol: "s_k,0", Unit: sheet.KPa, Min: 0.05, Max: 30, Step: 0.01,
		Optional: true, NeededWhen: annexInput.Is(recommended),
		Help: "The characteristic load on the ground. Under a national annex, type it only where a local value replaces the zone's.",
	})
	exceptional = site.Add(&sheet.Input{
		Key: "exceptional_snow", Label: "Exceptional snow", Default: sheet.Text("auto"),
		Help: "An accidental load. Choose yes for the listed places of the North German Lowland.",
		Choices: []sheet.Choice{
			{Value: "auto", Label: "As the annex: in Hungary only"}, {Value: "yes", Label: "Yes"}, {Value: "no", Label: "No"},
		},
	})

	roofGroup = form.Group("Roof")
	pitch     = roofGroup.Add(&sheet.Input{
		Key: "pitch_deg", Label: "Roof pitch", Symbol: "α_1", Unit: sheet.Deg, Min: 0, Max: 90, Step: 0.1, Help: "From the horizontal.",
	})
	otherPitch = roofGroup.Add(&sheet.Input{
		Key: "other_pitch_deg", Label: "Pitch of the other slope", Symbol: "α_2", Unit: sheet.Deg, Min: 0, Max: 90, Step: 0.1, Optional: true,
		Help: "Leave blank if both slopes are alike.",
	})
	held = roofGroup.Add(&sheet.Input{
		Key: "snow_held", Label: "Snow cannot slide off", Kind: sheet.KindFlag, Default: sheet.Bool(false),
		Help: "Snow guards, a parapet or another obstacle keep it on the roof.",
	})
	valley = roofGroup.Add(&sheet.Input{
		Key: "valley", Label: "The slopes form a valley", Kind: sheet.KindFlag, Default: sheet.Bool(false),
		Help: "On a multi-span or troughed roof, where snow drifts into the valley.",
	})

	taller = form.Group("Taller building alongside")
	step   = taller.Add(&sheet.Input{
		Key: "step_height_m", Label: "Height of the step", Symbol: "h_st", Unit: sheet.M, Min: 0.1, Max: 200, Step: 0.01, Optional: true,
		Help: "From this roof up to the eaves of the taller building. Leave blank if there is none.",
	})
	upperWidth = besideStep("upper_width_m", "Width of the upper roof", "b_up", "On plan, at right angles to the step.")
	lowerWidth = besideStep("lower_width_m", "Width of this roof", "b_low", "On plan, at right angles to the step.")
	upperPitch = taller.Add(&sheet.Input{
		Key: "upper_pitch_deg", Label: "Pitch of the upper roof", Symbol: "α_up", Unit: sheet.Deg, Min: 0, Max: 90, Step: 0.1, When: step.Given(),
		Help: "Of the slope that falls towards this roof. Above 15° its snow slides down.",
	})
	upperSlope = taller.Add(&sheet.Input{
		Key: "upper_slope_m", Label: "Width of that slope", Symbol: "b_sl", Unit: sheet.M, Min: 0.1, Max: 1000, Step: 0.1, Optional: true, When: upperPitch.Above(15),
		Help: "On plan, from its ridge to its eaves. Blank means the whole upper roof.",
	})
	limitDrift = taller.Add(&sheet.Input{
		Key: "limit_drift", Label: "Limit the drift to μ = 2.4", Kind: sheet.KindFlag, Default: sheet.Bool(true), When: step.Given().And(annexInput.Is(germany)),
		Help: "The German annex's general limit. It has other rules for canopies and in the Alps: clear this there.",
	})

	further  = form.FoldedGroup("Further snow factors")
	exposure = further.Add(&sheet.Input{
		Key: "exposure", Label: "Exposure", Default: sheet.Text("normal"), Help: "How far the wind clears the roof, over the building's whole life (Table 5.1).",
		Choices: []sheet.Choice{
			{Value: "windswept", Label: "Windswept: 0.8", When: annexInput.Is(recommended, czechia, hungary)},
			{Value: "normal", Label: "Normal: 1.0"}, {Value: "sheltered", Label: "Sheltered: 1.2"},
		},
	})
	thermal = further.Add(&sheet.Input{
		Key: "thermal_factor", Label: "Thermal factor", Symbol: "C_t", Min: 0.5, Max: 1.2, Step: 0.01, Default: sheet.Num(1),
		When: annexInput.Is(recommended, czechia, hungary), Help: "Below 1 only for a glass roof whose heat loss is sure to melt the snow.",
	})
	cesl = further.Add(&sheet.Input{
		Key: "exceptional_factor", Label: "Factor for exceptional snow", Symbol: "C_esl", Min: 1, Max: 4, Step: 0.01, Optional: true,
		When: exceptional.Is("yes").Or(exceptional.Is("auto").And(annexInput.Is(hungary))), Help: "Leave blank for 2.0, or 2.3 in Germany.",
	})

	groundOut = form.Output("ground_snow_kpa", "Snow on the ground", sheet.KPa)
	roofOut   = form.Output("roof_snow_kpa", "Snow on the roof", sheet.KPa)
	slopeOuts = [2]slopeOutputs{
		{roofOut, output("unbalanced_heavy", "Unbalanced, as the heavy slope"), output("unbalanced_light", "Unbalanced, as the light slope")},
		{output("other_snow", "Snow on the other slope"), output("other_heavy", "Other slope, as the heavy one"), output("other_light", "Other slope, as the light one")},
	}
	valleyOut      = output("valley_snow", "Snow in the valley")
	driftOut       = output("drift_peak", "Drift at the wall")
	driftLengthOut = form.Output("drift_length_m", "Length of the drift", sheet.M)

	exceptionalGroundOut = output("exceptional_ground_snow", "Exceptional snow on the ground")
	exceptionalOut       = output("exceptional_snow", "Exceptional snow on the roof")
	exceptionalPeakOut   = output("exceptional_peak", "Exceptional snow at its deepest")
)

type slopeOutputs struct{ balanced, heavy, light *sheet.Output }

func init() {
	// The zone comes first on the form, so it cannot name the typed load where it is declared.
	zone.NeededWhen = typedGround.Omitted()
}

func output(id, title string) *sheet.Output { return form.Output(id+"_kpa", title, sheet.KPa) }

func besideStep(key, label, symbol, help string) *sheet.Input {
	return taller.Add(&sheet.Input{Key: key, Label: label, Symbol: symbol, Unit: sheet.M, Min: 0.5, Max: 1000, Step: 0.1, When: step.Given(), Help: help})
}

func annexChoices() []sheet.Choice {
	choices := make([]sheet.Choice, len(annexes))
	for i, a := range annexes {
		choices[i] = sheet.Choice{Value: a.id, Label: a.name}
	}
	return choices
}

func zoneChoices() []sheet.Choice {
	choices := make([]sheet.Choice, len(zones))
	for i, z := range zones {
		var countries []string
		if z.german {
			countries = append(countries, germany)
		}
		if z.british > 0 {
			countries = append(countries, britain)
		}
		if countries == nil {
			countries = []string{czechia}
		}
		choices[i] = sheet.Choice{Value: z.id, Label: z.label, When: annexInput.Is(countries...)}
	}
	return choices
}
