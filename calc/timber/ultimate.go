package timber

import "github.com/spancheck/spancheck/calc/sheet"

// forces are the design forces in one rib, in kN and kNm. Down the slope the load
// in the roof's plane is an axial thrust; across it, a second moment and shear.
type forces struct{ moment, shear, axial, sideMoment, sideShear sheet.Q }

func (p *panel) downward(s *sheet.Sheet) {
	var t trials
	p.planDown(s, &t)
	s.Section("Ultimate limit state")
	if !p.across {
		s.Assume("The foot of the rib takes all the load down the slope. That thrust is combined with the moment at midspan.")
	}
	s.Each(t.n, t.name, func(i int) {
		c := &t.list[i]
		normal, along := c.loads.apply(c.Combination)
		f := p.forcesOf(s, s.Step("f_y,d", "Design load into the roof", normal, sheet.KNPerM, clauseStrength), along)
		s.Value(momentValue, f.moment)
		s.Value(shearValue, f.shear)
		d := p.designFor(s, c.Actions)
		top, bottom := p.sag(s, d, &f)
		p.shears(s, d, &p.sagging, &f)
		p.bear(s, d, f.shear)
		if s.Recording() {
			p.drawn.keep(stresses{t.name(i), top.V() / d.kmod.V() / p.compression.V(), f.moment.V(), -top.V(), bottom.V(), p.sagging})
		}
	})
}

func (p *panel) forcesOf(s *sheet.Sheet, normal, along sheet.Q) forces {
	f := forces{
		moment: s.Step("M_y,d", "Moment at midspan", normal.Mul(p.metres.Sq()).Over(8), sheet.KNm, clauseStrength),
		shear:  s.Step("V_y,d", "Shear at the supports", normal.Mul(p.metres).Over(2), sheet.KN, clauseStrength),
	}
	along = s.Step("f_z,d", "Design load down the slope", along, sheet.KNPerM, clauseStrength)
	if p.across {
		f.sideMoment = s.Step("M_z,d", "Moment in the roof's plane", along.Mul(p.metres.Sq()).Over(8), sheet.KNm, clauseStrength)
		f.sideShear = s.Step("V_z,d", "Shear in the roof's plane", along.Mul(p.metres).Over(2), sheet.KN, clauseStrength)
		s.Value(slideValue, f.sideShear)
	} else {
		f.axial = s.Step("N_d", "Thrust at the foot", along.Mul(p.metres), sheet.KN, clauseStrength)
		s.Value(axialValue, f.axial)
	}
	return f
}

// sag checks the normal stresses with the board in tension, and returns the sizes of those at the top and the underside.
func (p *panel) sag(s *sheet.Sheet, d design, f *forces) (top, bottom sheet.Q) {
	c, moment := &p.sagging, f.moment.Times(1e6)
	top = s.Step("σ_top", "Compression at the top of the rib", moment.Div(c.top), sheet.MPa, clauseStrength)
	compression := d.strength("f_c,0,d", "Rib's strength in compression", p.compression)
	s.Check(ribCompression, top, compression)

	bottom = s.Step("σ_bot", "Tension at the underside", moment.Div(c.bottom), sheet.MPa, clauseStrength)
	boardStrength := d.strength("f_m,2,d", "Board's strength in bending", p.board.bending)
	s.Check(boardBending, bottom, boardStrength)

	middle := s.Step("σ_2", "Tension in the middle of the board", moment.Mul(c.toBoard).Div(c.iy), sheet.MPa, clauseStrength)
	s.Check(boardTension, middle, d.strength("f_t,2,d", "Board's strength in tension", p.board.tension))

	ribStrength := d.strength("f_m,d", "Rib's strength in bending", p.rib.bending)
	if !p.across {
		axial := p.axialStress(s, f)
		s.Interaction(ribStability, top.Div(p.kcrit.Mul(ribStrength.Min(boardStrength))).Sq().Add(axial.Div(p.kc.Mul(compression))))
		s.Interaction(ribBuckling, top.Div(ribStrength).Add(axial.Div(p.kcy.Mul(compression))))
		return top, bottom
	}
	inBoard, inRib := p.sideStresses(s, c, f)
	s.Interaction(boardBiaxial, bottom.Div(p.kcrit.Mul(boardStrength)).Add(inBoard.Div(boardStrength)))
	km := s.Given("k_m", "Factor for a rectangle bent both ways", 0.7, sheet.None, clauseBiaxial)
	s.Check(ribBiaxial, top.Div(p.kcrit).Add(km.Mul(inRib)), ribStrength)
	s.Check(ribSideways, km.Mul(top).Div(p.kcrit).Add(inRib), ribStrength)
	return top, bottom
}

func (p *panel) axialStress(s *sheet.Sheet, f *forces) sheet.Q {
	return s.Step("σ_c,0", "Stress from the thrust", f.axial.Times(1000).Div(p.strutArea), sheet.MPa, clauseStrength)
}

func (p *panel) sideStresses(s *sheet.Sheet, c *section, f *forces) (inBoard, inRib sheet.Q) {
	moment, twice := f.sideMoment.Times(1e6), c.iz.Times(2)
	return s.Step("σ_z,2", "Sideways bending at the board's edge", moment.Mul(c.effective).Div(twice), sheet.MPa, clauseStrength),
		s.Step("σ_z,1", "Sideways bending at the rib's face", moment.Mul(p.ribWidth).Div(twice), sheet.MPa, clauseStrength)
}

// shears checks the rib, the board beside it and the glue line, which do not mind which way the load acts.
func (p *panel) shears(s *sheet.Sheet, d design, c *section, f *forces) {
	shear := f.shear.Times(1000)
	inRib := s.Step("τ_y", "Shear at the centroid", shear.Mul(c.firstBelow).Div(c.iy.Mul(p.crack).Mul(p.ribWidth)), sheet.MPa, clauseStrength)
	if p.across {
		sideways := f.sideShear.Times(1000).Mul(c.firstSide).Div(c.iz.Mul(p.crack).Mul(p.depth))
		inRib = inRib.Add(s.Step("τ_z", "Shear in the roof's plane", sideways, sheet.MPa, clauseStrength))
	}
	s.Check(ribShear, inRib, d.strength("f_v,d", "Rib's strength in shear", p.rib.shear))

	flow := s.Step("v_d", "Shear flow into the board", shear.Mul(c.firstBoard).Div(c.iy), "N/mm", clauseStrength)
	inBoard := s.Step("τ_2", "Shear in the outer layer, both sides of the rib", flow.Div(p.outerLayer.Times(2)), sheet.MPa, clauseStrength)
	s.Check(boardShear, inBoard, d.strength("f_v,2,d", "Board's strength in shear", p.board.shear))

	inGlue := flow.Div(p.ribWidth)
	if p.across {
		s.Assume("The shear in the roof's plane is spread over 1 m of the glue line.")
		inGlue = inGlue.Add(f.sideShear.Times(1000).Div(p.ribWidth.Times(1000)))
	}
	inGlue = s.Step("τ_3", "Shear in the glue line", inGlue, sheet.MPa, clauseStrength)
	s.Check(glueShear, inGlue, d.strength("f_v,3,d", "Glue line's strength", p.glue))
}

func (p *panel) bear(s *sheet.Sheet, d design, reaction sheet.Q) {
	if !s.Has(bearingLength) {
		return
	}
	s.Assume("The supports are cut to the slope. The reaction passes through the rib's width, and the board is as strong across its thickness as the rib.")
	contact := s.Number(bearingLength)
	effective := s.Step("l_b,ef", "Bearing length, spread on the span's side", contact.Add(contact.Min(sheet.N(30))), sheet.Mm, clauseBearing)
	stress := s.Step("σ_c,90", "Bearing stress", reaction.Times(1000).Div(p.ribWidth.Mul(effective)), sheet.MPa, clauseBearing)
	s.Check(bearing, stress, s.Number(bearingGain).Mul(d.strength("f_c,90,d", "Strength across the grain", p.acrossGrain)))
}
