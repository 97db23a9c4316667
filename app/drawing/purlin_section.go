package drawing

import "github.com/spancheck/spancheck/calc/sheet"

// effective draws what is left of the section with the top or the bottom flange compressed.
func (v *purlinView) effective(top bool) Figure {
	o, t := v.outline, v.number("thickness_mm")
	h := -o[3].y
	c := newCanvas(point{min(o[4].x, 0), -h}, point{max(o[1].x, o[4].x), 0}, margins{34, 150, 34, 50})
	v.dimensions(c)
	c.line("thin dashed", o[:]...)

	name, inwards := "top", -1.0
	if !top {
		name, inwards = "bottom", 1
		o = [6]point{o[5], o[4], o[3], o[2], o[1], o[0]}
	}
	e := v.figure(name)
	edge, lip, chi, gapFrom, gapTo, axis, modulus := e[0], e[1], e[2], e[3], e[4], e[5], e[6]
	inWeb := func(depth float64) point { return o[2].plus(point{0, inwards * depth}) }
	share := edge / max(o[1].x, -o[1].x)
	c.line("member", o[2].towards(o[1], share), o[2], inWeb(gapFrom))
	c.line("member", inWeb(gapTo), o[3], o[4], o[5])
	c.line("curve", o[1].towards(o[2], share), o[1], o[1].plus(point{0, inwards * lip}))
	c.line("grid dashed", c.shift(inWeb(axis), point{-14, 0}), point{c.at(228, 0).x, inWeb(axis).y})

	for i, line := range []string{
		"t = " + v.label(t, sheet.Mm),
		"Flange: 2 × " + v.Rounded(edge, 3, sheet.Mm),
		"Lip: " + v.Rounded(lip, 3, sheet.Mm),
		"Web lost: " + v.Rounded(gapTo-gapFrom, 3, sheet.Mm),
		"Axis: " + v.Shown(axis, sheet.Mm),
	} {
		c.text("start", c.at(236, 72+16*float64(i)), line)
	}
	c.text("wind start", c.at(236, 152), "Stiffener: "+v.label(chi, sheet.None)+" t")
	c.text("value start", c.at(236, 172), "W = "+v.Shown(modulus/1000, sheet.Cm3))
	return c.figure("Effective section, " + name + " flange compressed")
}

// dimensions writes the outside sizes against the midline.
func (v *purlinView) dimensions(c *canvas) {
	o := v.outline
	size := func(key string) string { return v.Exact(v.number(key)) }
	left, right := min(o[4].x, 0), max(o[4].x, 0)
	c.dimension(o[2], o[1], 10, size("flange_top_mm"))
	c.dimension(point{left, o[3].y}, point{right, o[3].y}, -10, size("flange_bottom_mm"))
	c.dimension(point{left, o[3].y}, point{left, 0}, 18, size("depth_mm"))
	c.dimension(o[1], o[0], 9, size("lip_mm"))
}
