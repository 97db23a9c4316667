package purlin

import "github.com/spancheck/spancheck/calc/sheet"

// The maker's seven examples, led by one that passes.
var examples = []sheet.Example{
	sheet.Worked("Example 2: Z180ECO roof purlin, six spans of 5 m", `function=roof spacing_mm=1500 pitch_deg=12
		self_weight_kn_m=0.06 cladding_kpa=0.15 other_dead_kpa=0.1 snow_kpa=1 exceptional_snow_kpa=2
		wind_pressure_kpa=0.12 wind_suction_kpa=-0.82
		capacity_from=table capacity_down_kn_m=3.448 capacity_up_kn_m=4.651 capacity_sls_kn_m=3.472`),
	sheet.Worked("Example 1: Z220 roof purlin, six spans of 6 m", `function=roof spacing_mm=1500 pitch_deg=6
		self_weight_kn_m=0.07 cladding_kpa=0.23 other_dead_kpa=0 snow_kpa=1 exceptional_snow_kpa=2
		wind_pressure_kpa=0.1 wind_suction_kpa=-1
		capacity_from=table capacity_down_kn_m=3.344 capacity_up_kn_m=4.975 capacity_sls_kn_m=3.876`),
	sheet.Worked("Example 3: C180ECO roof purlin, one span of 5 m", `function=roof spacing_mm=750 pitch_deg=12
		self_weight_kn_m=0.05 cladding_kpa=0.15 other_dead_kpa=0.1 snow_kpa=1 exceptional_snow_kpa=2
		wind_pressure_kpa=0.12 wind_suction_kpa=-0.82
		capacity_from=table capacity_down_kn_m=2.725 capacity_up_kn_m=1.563 capacity_sls_kn_m=1.237`),
	sheet.Worked("Example 4: Z350 roof purlin, six spans of 11.75 m", `function=roof spacing_mm=2000 pitch_deg=6
		self_weight_kn_m=0.17 cladding_kpa=0.15 other_dead_kpa=0 snow_kpa=1 exceptional_snow_kpa=2
		wind_pressure_kpa=0.2 wind_suction_kpa=-1.2
		capacity_from=table capacity_down_kn_m=4.448 capacity_up_kn_m=3.25 capacity_sls_kn_m=3.077`),
	sheet.Worked("Example 5: Z120 wall beam, six spans of 6 m", `function=wall spacing_mm=1200 wind_pressure_kpa=0.8 wind_suction_kpa=-1
		capacity_from=table capacity_down_kn_m=1.698 capacity_up_kn_m=1.764 capacity_sls_kn_m=1.348`),
	sheet.Worked("Example 6: C150 wall beam, one span of 4.5 m", `function=wall spacing_mm=1500 wind_pressure_kpa=0.75 wind_suction_kpa=-0.75
		capacity_from=table capacity_down_kn_m=3.027 capacity_up_kn_m=1.844 capacity_sls_kn_m=2.619`),
	sheet.Worked("Example 7: Z200 wall beam, two spans of 5.5 m", `function=wall spacing_mm=1500 wind_pressure_kpa=0.75 wind_suction_kpa=-0.75
		capacity_from=table capacity_down_kn_m=2.011 capacity_up_kn_m=2.952 capacity_sls_kn_m=7.16`),
}
