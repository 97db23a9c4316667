package juliet

import "github.com/spancheck/spancheck/calc/sheet"

// The maker's two limits, then one example of each further mode.
var examples = []sheet.Example{
	sheet.Worked("Plain handrail, 3550 mm long", `occupancy=ii handrail=plain length_mm=3550 glass_mm=10
		bracket_spacing_mm=500 wind_kpa=1.35`),
	sheet.Worked("Reinforced handrail, 4100 mm long", `occupancy=ii handrail=reinforced length_mm=4100 glass_mm=10
		bracket_spacing_mm=500 wind_kpa=1.35`),
	sheet.Worked("Laminated heat-strengthened glass", `occupancy=ii handrail=plain length_mm=2450 bracket_spacing_mm=300 wind_kpa=1.1
		glass_build=laminated glass_type=heat-strengthened ply_1_mm=8 ply_2_mm=6 interlayer_mm=1.52 interlayer_family=1`),
	sheet.Worked("Shop, with a steel handrail of its own", `occupancy=xiii handrail=custom length_mm=2840 bracket_spacing_mm=400 wind_kpa=0.9
		handrail_i_cm4=38.2 handrail_w_cm3=12.7 handrail_strength_mpa=235 handrail_e_mpa=210000
		glass_build=laminated ply_1_mm=10 ply_2_mm=10 interlayer_mm=1.52 lower_bracket_width_mm=80`),
}
