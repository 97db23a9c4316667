package ridgelight

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/spancheck/spancheck/calc/sheet"
)

func loadInputs(snowL, snowR, windL, windR float64) sheet.Inputs {
	return sheet.Inputs{
		"snow_left_kpa": sheet.Num(snowL), "snow_right_kpa": sheet.Num(snowR), "wind_left_kpa": sheet.Num(windL), "wind_right_kpa": sheet.Num(windR),
	}
}

func anyModule(t *rapid.T) sheet.Inputs {
	in := sheet.Inputs{
		"module":  sheet.Text(rapid.SampledFrom([]string{"fixed", "openable"}).Draw(t, "module")),
		"glazing": sheet.Text(rapid.SampledFrom([]string{"double", "triple"}).Draw(t, "glazing")),
	}
	for _, input := range []*sheet.Input{width, length, glass, pitch} {
		in[input.Key] = sheet.Num(rapid.Float64Range(input.Min, input.Max).Draw(t, input.Key))
	}
	return in
}

// The maker's Table 4, row by row: fixed and openable double glazing, then fixed and openable triple.
var (
	table4Bottom = [][5]float64{
		{0, 11.9, 11.9, 10.9, 12.4}, {18, 13.8, 16.8, 13.3, 17.1}, {45, 8.6, 9.3, 8.6, 9.0}, {90, 6.0, 6.0, 6.2, 5.7},
		{135, 7.8, 8.2, 8.1, 7.5}, {180, 8.5, 11.2, 9.0, 10.9}, {225, 6.2, 3.4, 6.0, 3.5}, {270, 3.9, 2.0, 4.3, 2.1},
		{315, 5.4, 3.0, 5.0, 3.6}, {342, 10.0, 6.4, 10.2, 6.1}, {360, 11.9, 11.9, 10.9, 12.4},
	}
	table4Top = [][5]float64{
		{0, 8.5, 11.2, 9.0, 10.9}, {45, 7.8, 8.2, 8.1, 7.5}, {90, 6.0, 6.0, 6.2, 5.7}, {135, 8.6, 9.3, 8.6, 9.0},
		{162, 13.8, 16.8, 13.3, 17.1}, {180, 11.9, 11.9, 10.9, 12.4}, {198, 10.0, 6.4, 10.2, 6.1}, {225, 5.4, 3.0, 5.0, 3.6},
		{270, 3.9, 2.0, 4.3, 2.1}, {315, 6.2, 3.4, 6.0, 3.5}, {360, 8.5, 11.2, 9.0, 10.9},
	}
)

// model is the maker's method in plain arithmetic. It skips no combination and shares no code with the calculator.
type model struct {
	openable, triple  bool
	w, l, t, alpha    float64
	snow              [2]float64
	used              map[string]float64
	weight, lc, slope float64
}

func newModel(in sheet.Inputs) *model {
	n := func(key string) float64 {
		v, _ := in[key].Number()
		return v
	}
	m := &model{
		openable: in["module"].String() == "openable", triple: in["glazing"].String() == "triple",
		w: n("width_mm"), l: n("length_mm"), t: n("glass_mm"), alpha: n("pitch_deg") * math.Pi / 180,
		snow: [2]float64{n("snow_left_kpa"), n("snow_right_kpa")}, used: map[string]float64{},
	}
	edge := 57e-6
	if m.openable {
		edge = 96e-6
	}
	m.weight = ((m.w-12)*(m.l-96)*m.t*25e-9 + 2*(m.w+m.l)*edge) / 2
	m.lc, m.slope = math.Hypot(m.l+143, 28.9)/1000, m.alpha-math.Asin(28.9/(m.l+143))
	return m
}

func (m *model) note(id string, used float64) { m.used[id] = max(m.used[id], used) }

func (m *model) capacity(table [][5]float64, h, v float64) float64 {
	column := 1
	if m.openable {
		column++
	}
	if m.triple {
		column += 2
	}
	angle := math.Mod((math.Atan2(v, h)-m.alpha)*180/math.Pi+720, 360)
	i := 1
	for angle > table[i][0] {
		i++
	}
	a, b := table[i-1], table[i]
	return a[column] + (b[column]-a[column])*(angle-a[0])/(b[0]-a[0])
}

func (m *model) ultimate(g, wind [2]float64, snow, k float64) {
	sin, cos := math.Sincos(m.alpha)
	x, h, b := m.lc*math.Cos(m.slope), m.lc*math.Sin(m.slope), m.w/2000
	var down, in, turning [2]float64
	for i := range 2 {
		down[i], in[i] = g[i]*m.weight+(snow*m.snow[i]+wind[i])*b*m.lc*cos, wind[i]*b*m.lc*sin
		turning[i] = (down[i]*x + in[i]*h) / 2
	}
	for i := range 2 {
		h2, v2 := -(turning[0]+turning[1])/(2*h), (turning[i]-turning[1-i])/(2*x)
		h1, v1 := -h2-in[i], down[i]-v2
		m.note("bracket_bottom", math.Hypot(h1, v1)*1.5*k/m.capacity(table4Bottom, h1, v1))
		m.note("bracket_top", math.Hypot(h2, v2)*1.5*k/m.capacity(table4Top, h2, v2))
		m.note("bolt_bottom", math.Hypot(h1, v1)*1.25/17.6)
		m.note("shoe", math.Hypot(h1, v1)*1.25/20.3)
		m.note("bolt_top", math.Hypot(h2, v2)*1.25/13.5)
		m.note("shear", max(math.Abs(v1*cos-h1*sin), math.Abs(v2*cos-h2*sin))*1000/550*1.2*k/53.8)
		moment := (g[i]*m.weight*cos/m.lc + snow*m.snow[i]*b*cos + wind[i]*b) * m.lc * m.lc / 8 * 1e6
		stress := math.Abs(moment) / 9930
		if m.openable {
			stress = max(moment*0.669/1.599/9930, -moment/16400)
			sash := (((m.l-56)*m.t+480)*(m.w-22)*25e-9 + 857*2076*9.81e-12*2*(m.l+m.w-82)) * cos
			hold := map[bool]float64{false: 8.87, true: 8.72}[m.triple]
			m.note("casement_uplift", (-wind[i]*(m.l+4)*(m.w-22)/1e6-g[i]*sash)*1.5*k/hold)
		}
		m.note("bending", stress*1.2*k/1257)
	}
}

func (m *model) deflection(snow, wind, c float64) {
	load := func(length, slope float64) float64 {
		cos := math.Cos(slope)
		return m.weight*cos*1000/length + (snow*cos*cos+wind*math.Cos(slope-m.alpha))*m.w/2000
	}
	length, ei := m.lc*1000, 41600*0.669e6
	q := load(length, m.slope)
	if m.openable && q >= 0 {
		ei = 0.83 * 41600 * 1.599e6
	} else if m.openable {
		length, ei = math.Hypot(m.l+13.8, 24), 41600*0.93e6
		q = load(length, m.alpha+math.Asin(24/(m.l+13.8)))
	}
	m.note("deflection", 5*math.Abs(q)*length*length*length/(384*ei)*c*150)
}

// The factors on unfavourable self-weight, snow and wind, and K_t·K_θ, for each choice of expression.
var modelCombinations = map[string][][4]float64{
	"6.10b": {{1.35, 0, 0, 3.03}, {1.1475, 1.5, 0, 1.66}, {1.1475, 0.75, 1.5, 1.1}, {1.1475, 0, 1.5, 1.65}, {1.1475, 1.5, 0.9, 1.1}},
	"6.10":  {{1.35, 0, 0, 3.03}, {1.35, 1.5, 0, 1.66}, {1.35, 0.75, 1.5, 1.1}, {1.35, 0, 1.5, 1.65}, {1.35, 1.5, 0.9, 1.1}},
	"6.10ab": {
		{1.35, 0, 0, 3.03}, {1.1475, 1.5, 0, 1.66}, {1.1475, 0.75, 1.5, 1.1}, {1.1475, 0, 1.5, 1.65}, {1.1475, 1.5, 0.9, 1.1},
		{1.35, 0.75, 0, 1.66}, {1.35, 0, 0.9, 1.65}, {1.35, 0.75, 0.9, 1.1},
	},
}

func TestAgreesWithAPlainModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Few distinct values, so that zeros and equal sides, which skip combinations, come up often.
		draw := func(name string, least int) float64 { return 0.7 * float64(rapid.IntRange(least, 3).Draw(t, name)) }
		winds := [][2]float64{{draw("wind left", -4), draw("wind right", -4)}}
		in := anyModule(t).With(loadInputs(draw("snow left", 0), draw("snow right", 0), winds[0][0], winds[0][1]))
		expression, mirrored := rapid.SampledFrom([]string{"6.10b", "6.10", "6.10ab"}).Draw(t, "expression"), rapid.Bool().Draw(t, "mirror")
		in["expression"], in["mirror_wind"] = sheet.Text(expression), sheet.Bool(mirrored)
		if mirrored {
			winds = append(winds, [2]float64{winds[0][1], winds[0][0]})
		}
		m := newModel(in)
		for _, w := range winds {
			for _, c := range modelCombinations[expression] {
				for _, g := range [][2]float64{{1, 1}, {1, c[0]}, {c[0], 1}, {c[0], c[0]}} {
					m.ultimate(g, [2]float64{c[2] * w[0], c[2] * w[1]}, c[1], 1.2*c[3])
				}
			}
			for _, c := range [][3]float64{{0, 0, 1.15 * 1.05}, {1, 0, 1.11}, {0.5, 1, 1.02}, {0, 1, 1.02 * 1.05}, {1, 0.6, 1.02}} {
				for i := range 2 {
					m.deflection(c[0]*m.snow[i], c[1]*w[i], 1.1*1.2*c[2])
				}
			}
		}
		r := Calculator.Bind(in, nil).Check()
		if len(r.Checks) != len(m.used) {
			t.Fatalf("%d checks, want %d (%s)", len(r.Checks), len(m.used), r.Error)
		}
		for _, c := range r.Checks {
			if want := m.used[c.ID]; math.Abs(c.Utilisation-want) > 1e-9*(1+want) {
				t.Errorf("%s = %v in %s, want %v", c.ID, c.Utilisation, c.Combination, want)
			}
		}
	})
}
