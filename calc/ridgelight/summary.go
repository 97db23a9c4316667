package ridgelight

import "github.com/spancheck/spancheck/calc/sheet"

// peak is the largest of a quantity so far, and the trial and side that gave it.
type peak struct {
	value float64
	trial int
	side  side
	seen  bool
}

func (p *peak) include(value float64, trial int, d side) {
	if !p.seen || value > p.value {
		*p = peak{value, trial, d, true}
	}
}

// envelope is the worst over the ultimate trials. Pull and lift are thrust and vertical force reversed.
type envelope struct {
	thrust, pull, vertical, lift peak
	bottom, top, stress          peak
	// The last three peaks and the outcomes at them are kept only for the drawings.
	drawn *[3]outcome
}

func (e *envelope) include(i int, o *outcome) {
	for _, d := range sides {
		h, v := o.foot[d].horizontal.V(), o.foot[d].vertical.V()
		e.thrust.include(h, i, d)
		e.pull.include(-h, i, d)
		e.vertical.include(v, i, d)
		e.lift.include(-v, i, d)
		if e.drawn != nil {
			e.bottom.include(o.bottom[d].used, i, d)
			e.top.include(o.top[d].used, i, d)
			e.stress.include(o.stress[d], i, d)
		}
	}
	if e.drawn == nil {
		return
	}
	for n, p := range [...]peak{e.bottom, e.top, e.stress} {
		if p.trial == i {
			e.drawn[n] = *o
		}
	}
}

// summarise gives the support reactions, and hands the governing trials to the drawings.
func (r *ridge) summarise(s *sheet.Sheet, p *plan, e *envelope) {
	s.Value(mostThrust, sheet.N(e.thrust.value))
	s.Value(leastThrust, sheet.N(-e.pull.value))
	s.Value(mostVertical, sheet.N(e.vertical.value))
	s.Value(leastVertical, sheet.N(-e.lift.value))
	if e.drawn == nil {
		return
	}
	s.Table(func() sheet.Table {
		row := func(o *sheet.Output, at peak, sign float64) []sheet.Cell {
			return []sheet.Cell{{Text: o.Title}, {Value: sign * at.value}, {Text: r.name(p, at.trial)}}
		}
		return sheet.Table{
			Title:   "Design forces of one side profile on the kerb; two profiles meet at each joint between modules",
			Columns: []string{"Force", "kN", "Combination"},
			Rows: [][]sheet.Cell{
				row(mostThrust, e.thrust, 1), row(leastThrust, e.pull, -1), row(mostVertical, e.vertical, 1), row(leastVertical, e.lift, -1),
			},
		}
	})
	bottom, top, bent := &e.drawn[0], &e.drawn[1], &e.drawn[2]
	s.Diagram(func() sheet.Diagram {
		return diagram("Moment in the governing profile", sheet.KNm, r.name(p, e.stress.trial), r.span.V(), func(x float64) float64 {
			return 4 * bent.moment[e.stress.side] * x * (1 - x)
		})
	})

	s.Figure("frame", r.run.V(), r.rise.V())
	r.drawBracket(s, "bottom", false, bottom.divisor.V(), &bottom.bottom)
	r.drawBracket(s, "top", true, top.divisor.V(), &top.top)
	// The frame is drawn under the trial that is worst for a bracket, the bottom one in a tie.
	o, at := bottom, e.bottom
	if e.top.value > at.value {
		o, at = top, e.top
	}
	l := r.lay(p, at.trial)
	for _, d := range sides {
		var snow, wind float64
		if l.snow != nil {
			snow = l.Snow.V() * l.snow.on[d].pressure.V()
		}
		if l.wind != nil {
			wind = l.Wind.V() * l.wind.on[d].pressure.V()
		}
		s.Figure(d.pick("left", "right"), l.weight[d].V()*r.weight.V(), snow, wind, o.foot[d].horizontal.V(), o.foot[d].vertical.V())
	}
	s.Figure("apex", o.apex.horizontal.V(), o.apex.vertical.V())
}

// drawBracket hands over the design curve as pairs of angle and capacity, and each side's force.
func (r *ridge) drawBracket(s *sheet.Sheet, name string, top bool, divisor float64, at *[2]bracket) {
	curve := make([]float64, 0, 2*len(r.brackets))
	for i := range r.brackets {
		angle, capacity := r.brackets.tested(top, i)
		curve = append(curve, angle, capacity/divisor)
	}
	s.Figure(name+" curve", curve...)
	s.Figure(name+" forces", at[left].force, at[left].angle, at[left].used, at[right].force, at[right].angle, at[right].used)
}

// diagram plots a simply supported profile of a length in m. The shape takes a share of that length.
func diagram(title, unit, combination string, length float64, shape func(x float64) float64) sheet.Diagram {
	const pieces = 24
	curve := make([]sheet.Point, pieces+1)
	for i := range curve {
		x := float64(i) / pieces
		curve[i] = sheet.Point{X: x * length, Y: shape(x)}
	}
	return sheet.Diagram{Title: title, Unit: unit, Combination: combination, Supports: []float64{0, length}, Curves: [][]sheet.Point{curve}}
}
