package beam

import "slices"

// piece is a length of beam with one stiffness and a load that varies linearly.
type piece struct {
	x, length float64
	ei        float64
	q, rise   float64 // the load at x, and its change per metre
	force     float64 // a point load at x
	hinge     bool    // at x
	// The state just after x. The deflection is in m.
	shear, moment, slope, deflection float64
}

// curve returns an effect as a polynomial in the distance from the piece's start.
func (p *piece) curve(e Effect) polynomial {
	switch e {
	case Shear:
		return polynomial{p.shear, -p.q, -p.rise / 2}
	case Moment:
		return polynomial{p.moment, p.shear, -p.q / 2, -p.rise / 6}
	}
	const mm = 1000
	k := mm / p.ei
	return polynomial{mm * p.deflection, mm * p.slope, -k * p.moment / 2, -k * p.shear / 6, k * p.q / 24, k * p.rise / 120}
}

func (p *piece) momentAt(t float64) float64 { return p.moment + t*(p.shear-t*(p.q/2+t*p.rise/6)) }

func (p *piece) shearAt(t float64) float64 { return p.shear - t*(p.q+t*p.rise/2) }

// endShape returns the slope and the deflection at the piece's end.
func (p *piece) endShape() (slope, deflection float64) {
	t := p.length
	return p.slope - t*(p.moment+t*(p.shear/2-t*(p.q/6+t*p.rise/24)))/p.ei,
		p.deflection + t*p.slope - t*t*(p.moment/2+t*(p.shear/6-t*(p.q/24+t*p.rise/120)))/p.ei
}

// cut divides the beam wherever anything changes, and puts stiffness and loads
// on the pieces. It returns the point load on the very end, which no piece holds.
func (s *Solution) cut(b *Beam, loads []Load) (endForce float64) {
	var room [48]float64
	places := append(append(room[:0], s.nodes...), b.Hinges...)
	for _, st := range b.Stretches {
		places = append(places, st.From, st.To)
	}
	for _, l := range loads {
		if l.kind != wholeLength {
			places = append(places, l.from, l.to)
		}
		if l.kind == trapezoid {
			places = append(places, l.from+l.ramp, l.to-l.ramp)
		}
	}
	slices.Sort(places)
	length := s.length()
	s.pieces = make([]piece, 0, len(places)-1)
	x := 0.0
	for _, next := range places {
		if next-x > s.near && length-next > s.near {
			s.pieces = append(s.pieces, piece{x: x, length: next - x, ei: b.EI})
			x = next
		}
	}
	s.pieces = append(s.pieces, piece{x: x, length: length - x, ei: b.EI})

	for _, st := range b.Stretches {
		for i, end := s.starting(st.From), s.starting(st.To); i < end; i++ {
			s.pieces[i].ei = st.EI
		}
	}
	for _, at := range b.Hinges {
		s.pieces[s.starting(at)].hinge = true
	}
	for _, l := range loads {
		switch l.kind {
		case wholeLength:
			s.spread(0, length, l.start, l.end)
		case linear:
			s.spread(l.from, l.to, l.start, l.end)
		case trapezoid:
			s.spread(l.from, l.from+l.ramp, 0, l.start)
			s.spread(l.from+l.ramp, l.to-l.ramp, l.start, l.end)
			s.spread(l.to-l.ramp, l.to, l.end, 0)
		case point:
			if i := s.starting(l.from); i < len(s.pieces) {
				s.pieces[i].force += l.start
			} else {
				endForce += l.start
			}
		}
	}
	return endForce
}

func (s *Solution) spread(from, to, start, end float64) {
	first, last := s.starting(from), s.starting(to)
	if first >= last {
		return
	}
	from, to = s.pieces[first].x, s.pieces[last-1].x+s.pieces[last-1].length
	rise := (end - start) / (to - from)
	for i := first; i < last; i++ {
		p := &s.pieces[i]
		p.q += start + rise*(p.x-from)
		p.rise += rise
	}
}

// starting returns the index of the piece that starts at the cut x, or the
// number of pieces for the beam's end.
func (s *Solution) starting(x float64) int {
	if s.length()-x <= s.near {
		return len(s.pieces)
	}
	return s.holding(x)
}

// holding returns the index of the last piece that starts at or before x.
func (s *Solution) holding(x float64) int {
	low, high := 0, len(s.pieces)
	for high-low > 1 {
		if middle := (low + high) / 2; s.pieces[middle].x <= x {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}
