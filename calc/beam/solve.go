package beam

// span is one span taken as simply supported, and what joins it to its neighbours.
type span struct {
	pieces []piece
	length float64
	// startShear and endShear lie outside any point load on the span's ends.
	startShear, endShear float64
	// The end rotations under unit end moments, and under the load.
	startStart, startEnd, endEnd float64
	startLoad, endLoad           float64
	releases                     [2]release
	released                     int
	row                          int // of the moment at its start; its releases follow
}

// release is a hinge or a free end. It demands a·M_start + b·M_end + c = 0,
// and its rotation r turns the span's ends by a·r and b·r.
type release struct{ a, b, c float64 }

// Solve finds the beam's response to the loads acting together.
func (b Beam) Solve(loads ...Load) (*Solution, error) {
	length, err := b.measure(loads)
	if err != nil {
		return nil, err
	}
	n := len(b.Spans)
	numbers := make([]float64, 2*(n+1))
	s := &Solution{nodes: numbers[:n+1], reactions: numbers[n+1:], near: samePlace * length, start: b.Start, end: b.End}
	for i, l := range b.Spans {
		s.nodes[i+1] = s.nodes[i] + l
	}
	endForce := s.cut(&b, loads)

	var spanRoom [8]span
	spans := spanRoom[:0]
	for i, l := range b.Spans {
		spans = append(spans, span{pieces: s.pieces[s.starting(s.nodes[i]):s.starting(s.nodes[i+1])], length: l})
		spans[i].simplySupport()
	}
	spans[n-1].endShear -= endForce
	rows, stable := b.release(spans)
	if !stable {
		return nil, ErrMechanism
	}
	var rowRoom [10]equation
	system := append(band(rowRoom[:0]), make(band, rows)...)
	b.assemble(spans, system)
	system.solve()
	for i := range spans {
		sp := &spans[i]
		extra := sp.join(system, b.EI, i == 0 && b.Start == Free)
		s.reactions[i] += sp.startShear + extra
		s.reactions[i+1] -= sp.endShear + extra
	}
	for i := range s.pieces {
		if p := &s.pieces[i]; !finite(1e6 * (p.shear + p.moment + p.slope + p.deflection + (p.moment+p.shear+p.q)/p.ei)) {
			return nil, errRange
		}
	}
	return s, nil
}

// Three Gauss points integrate a cubic moment times a straight line exactly.
var gauss = [3]struct{ at, weight float64 }{
	{0.5 - 0.3872983346207417, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + 0.3872983346207417, 5.0 / 18},
}

// simplySupport gives the pieces the forces of a simple span, and finds its end rotations by virtual work.
func (sp *span) simplySupport() {
	var shear, moment float64
	for i := range sp.pieces {
		p := &sp.pieces[i]
		p.shear, p.moment = shear-p.force, moment
		shear, moment = p.shearAt(p.length), p.momentAt(p.length)
	}
	sp.startShear = -moment / sp.length
	sp.endShear = shear + sp.startShear
	for i := range sp.pieces {
		p := &sp.pieces[i]
		x := p.x - sp.pieces[0].x
		p.shear += sp.startShear
		p.moment += sp.startShear * x
		for _, g := range &gauss {
			t := g.at * p.length
			end := (x + t) / sp.length
			start, weight, m := 1-end, g.weight*p.length/p.ei, p.momentAt(t)
			sp.startStart += weight * start * start
			sp.startEnd += weight * start * end
			sp.endEnd += weight * end * end
			sp.startLoad += weight * start * m
			sp.endLoad += weight * end * m
		}
	}
}

// release notes each span's hinges and free ends, and numbers the unknowns. The
// beam is a mechanism exactly when statics would settle some moment twice.
func (b *Beam) release(spans []span) (rows int, stable bool) {
	settled := b.Start != Fixed // the moment at the start of the span in hand
	for i := range spans {
		sp := &spans[i]
		if sp.pieces[0].hinge {
			if settled {
				return 0, false
			}
			settled = true
		}
		for j := 1; j < len(sp.pieces); j++ {
			if p := &sp.pieces[j]; p.hinge {
				share := (p.x - sp.pieces[0].x) / sp.length
				sp.add(release{1 - share, share, p.moment})
			}
		}
		if i == 0 && b.Start == Free {
			sp.add(release{1, -1, -sp.startShear * sp.length})
		}
		if i == len(spans)-1 && b.End == Free {
			sp.add(release{1, -1, -sp.endShear * sp.length})
		}
		if sp.released > 2 || (sp.released == 2 && settled) {
			return 0, false
		}
		settled = sp.released == 2 || (sp.released == 1 && settled)
		sp.row = rows
		rows += 1 + sp.released
	}
	return rows + 1, !settled || b.End == Fixed
}

func (sp *span) add(r release) {
	if sp.released < len(sp.releases) {
		sp.releases[sp.released] = r
	}
	sp.released++
}

// assemble writes the three-moment equations: the slope runs on over each support.
// Rotations are multiplied by EI, so that all the coefficients are of a like size.
func (b *Beam) assemble(spans []span, system band) {
	k := b.EI
	for i := range spans {
		sp := &spans[i]
		start, end := sp.row, sp.row+1+sp.released
		system.add(start, start, k*sp.startStart)
		system.couple(start, end, k*sp.startEnd)
		system.add(end, end, k*sp.endEnd)
		system[start].value -= k * sp.startLoad
		system[end].value -= k * sp.endLoad
		for j, r := range sp.releases[:sp.released] {
			system.couple(start, start+1+j, r.a)
			system.couple(end, start+1+j, r.b)
			system[start+1+j].value = -r.c
		}
		if sp.pieces[0].hinge || (i == 0 && b.Start != Fixed) {
			system.holdAtZero(start)
		}
	}
	if b.End != Fixed {
		system.holdAtZero(len(system) - 1)
	}
}

// join adds the end moments to the simple span and traces its shape. It returns the shear that they add.
func (sp *span) join(solved band, ei float64, freeStart bool) float64 {
	unknowns := solved[sp.row : sp.row+sp.released+2]
	start, end := unknowns[0].value, unknowns[sp.released+1].value
	rotations := unknowns[1 : sp.released+1]
	slope, deflection := sp.startLoad+sp.startStart*start+sp.startEnd*end, 0.0
	for j := range rotations {
		slope += sp.releases[j].a * rotations[j].value / ei
	}
	if freeStart {
		deflection = -rotations[sp.released-1].value / ei * sp.length
	}
	extra := (end - start) / sp.length
	for i := range sp.pieces {
		p := &sp.pieces[i]
		if p.hinge && i > 0 {
			slope -= rotations[0].value / ei
			rotations = rotations[1:]
		}
		p.shear += extra
		p.moment += start + extra*(p.x-sp.pieces[0].x)
		p.slope, p.deflection = slope, deflection
		slope, deflection = p.endShape()
	}
	return extra
}
