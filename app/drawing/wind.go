package drawing

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// windBuilding is the building as one wind direction sees it. The wind blows from the left.
type windBuilding struct {
	subject
	direction              string
	breadth, depth, height float64
	// rise is how far the middle of the roof stands above its eaves; it is negative for a trough.
	rise, parapet float64
}

func wind(s subject) []Figure {
	if s.choice("building") == "none" {
		return []Figure{windProfile(s)}
	}
	length, width := s.number("length_m"), s.number("width_m")
	across := windBuilding{
		subject: s, direction: "0°", breadth: length, depth: width, height: s.number("height_m"),
		rise: width / 2 * math.Tan(s.number("pitch_deg")*math.Pi/180), parapet: s.number("parapet_m"),
	}
	along := across
	along.direction, along.breadth, along.depth = "90°", width, length
	return []Figure{across.plan(), across.elevation(), along.plan(), along.elevation()}
}

func windProfile(s subject) Figure {
	pairs := s.figure("profile")
	h, peak := s.number("height_m"), s.Values["peak_pressure_kpa"]
	c := newPlot(point{}, point{peak, h}, margins{30, 96, 30, 70}, panelHeight)
	outline := []point{{0, h}, {}}
	for i := 0; i < len(pairs); i += 2 {
		outline = append(outline, point{pairs[i+1], pairs[i]})
	}
	c.shape("area", outline...)
	for i := 2; i < len(outline); i += 5 {
		c.shaft("wind", point{0, outline[i].y}, outline[i], 0)
	}
	c.line("member", c.shift(point{}, point{-12, 0}), c.shift(point{peak, 0}, point{40, 0}))
	c.dimension(point{}, point{0, h}, 24, s.label(h, sheet.M))
	c.text("wind value start", c.shift(point{peak, h}, point{6, 0}), s.label(peak, sheet.KPa))
	if foot := outline[2]; foot.x < peak {
		c.text("wind", c.shift(foot, point{0, -12}), s.label(foot.x, sheet.KPa))
	}
	return c.figure("Peak velocity pressure over the height")
}

// net returns a zone's net pressure from the working, for this wind direction.
func (b windBuilding) net(zone string) string {
	for _, st := range b.Working.Steps {
		if st.Symbol == "w_"+zone+","+b.direction || st.Symbol == "w_"+zone {
			return b.Rounded(math.Round(st.Value*100)/100, 3, sheet.None)
		}
	}
	return ""
}

// ridgeFacesWind is true where the wind crosses a ridge.
func (b windBuilding) ridgeFacesWind() bool { return b.rise != 0 && b.direction == "0°" }

// windShades darkens the zones of stronger suction.
func windShades(zone byte) string {
	switch zone {
	case 'A', 'F':
		return "area strong"
	case 'B', 'G', 'J':
		return "area"
	}
	return "area faint"
}

// key lists the zones' net pressures down the right edge, as narrow zones have no room for them.
func (b windBuilding) key(c *canvas, zones string) {
	c.text("size end", c.at(panelWidth-4, 14), "net, "+sheet.KPa)
	y := 32.0
	for _, zone := range zones {
		name := string(zone)
		for _, value := range [...]string{b.net(name), b.net(name + "+")} {
			if value != "" {
				c.text("value", c.at(panelWidth-48, y), name)
				c.text("wind end", c.at(panelWidth-4, y), value)
				name, y = "", y+15
			}
		}
	}
}

func (b windBuilding) plan() Figure {
	d, w := b.depth, b.breadth
	c := newCanvas(point{}, point{d, w}, margins{32, 92, 32, 52})
	e := b.figure("roof " + b.direction)[0]
	type patch struct {
		zone      byte
		low, high point
	}
	edge, middle := min(e/10, d), min(e/2, d)
	rest := middle
	var patches []patch
	if b.ridgeFacesWind() {
		edge, middle = min(e/10, d/2), d/2
		rest = middle + edge
		patches = append(patches, patch{'J', point{middle, 0}, point{rest, w}})
	}
	patches = append(patches,
		patch{'F', point{}, point{edge, e / 4}}, patch{'F', point{0, w - e/4}, point{edge, w}}, patch{'G', point{0, e / 4}, point{edge, w - e/4}},
		patch{'H', point{edge, 0}, point{middle, w}}, patch{'I', point{rest, 0}, point{d, w}})
	for _, p := range patches {
		if p.high.x > p.low.x {
			c.box(windShades(p.zone), p.low, p.high)
		}
	}
	c.box("member", point{}, point{d, w})
	switch {
	case b.ridgeFacesWind():
		c.line("member", point{d / 2, 0}, point{d / 2, w})
	case b.rise != 0:
		c.line("member", point{0, w / 2}, point{d, w / 2})
	}
	for _, p := range patches {
		if p.high.x <= p.low.x {
			continue
		}
		at := p.low.towards(p.high, 0.5)
		if p.zone >= 'H' {
			// Staggered, so that the letters of narrow strips stay apart.
			at.y = w * [...]float64{0.68, 0.32, 0.5}[p.zone-'H']
		}
		if p.zone < 'H' && edge*c.scale.x < 10 {
			at = c.shift(point{0, at.y}, point{-7, 0})
		}
		c.text("value", at, string(p.zone))
	}
	c.arrow("wind", c.shift(point{0, w / 2}, point{-18, 0}), 0, 28, "")
	c.dimension(point{}, point{d, 0}, -12, b.label(d, sheet.M))
	c.dimension(point{d, 0}, point{d, w}, -12, b.label(w, sheet.M))
	c.text("size start", c.at(4, 14), "F: "+b.label(edge, sheet.M)+" × "+b.label(e/4, sheet.M)+"; H ends at "+b.label(middle, sheet.M))
	b.key(c, "FGHIJ")
	return c.figure("Roof plan, wind at " + b.direction)
}

// wallTop is the height of the side wall at the distance x from the windward corner.
func (b windBuilding) wallTop(x float64) float64 {
	if !b.ridgeFacesWind() {
		return b.height - max(b.rise, 0)
	}
	return b.height - max(b.rise, 0) + b.rise*(1-math.Abs(2*x/b.depth-1))
}

func (b windBuilding) elevation() Figure {
	d, h := b.depth, b.height
	c := newCanvas(point{}, point{d, h}, margins{32, 108, 32, 70})
	if b.rise > 0 && !b.ridgeFacesWind() {
		c.box("wall", point{0, b.wallTop(0)}, point{d, h})
	}
	x, widths := 0.0, ""
	for i, width := range b.figure("walls " + b.direction) {
		if width <= 0 {
			continue
		}
		zone, end := 'A'+byte(i), x+width
		bend := min(max(d/2, x), end)
		c.shape(windShades(zone), point{x, 0}, point{x, b.wallTop(x)}, point{bend, b.wallTop(bend)}, point{end, b.wallTop(end)}, point{end, 0})
		c.text("value", point{x + width/2, b.wallTop(x+width/2) / 2}, string(zone))
		if i > 0 {
			widths += "; "
		}
		x, widths = end, widths+string(zone)+": "+b.label(width, sheet.M)
	}
	c.text("size start", c.at(4, 14), widths)
	if b.parapet > 0 {
		c.line("dashed", point{0, h - b.parapet}, point{d, h - b.parapet})
	}
	c.line("member", c.shift(point{}, point{-40, 0}), c.shift(point{d, 0}, point{20, 0}))
	b.windward(c)
	c.text("value", c.shift(point{d, b.wallTop(d) / 2}, point{9, 0}), "E")
	c.dimension(point{}, point{d, 0}, -12, b.label(d, sheet.M))
	c.dimension(point{d, 0}, point{d, h}, -26, b.label(h, sheet.M))
	b.key(c, "ABCDE")
	return c.figure("Side wall, wind at " + b.direction + ", with the peak pressure on wall D")
}

// windward draws the peak pressure on wall D, strip by strip.
func (b windBuilding) windward(c *canvas) {
	peak := b.Values["peak_pressure_kpa"]
	strips := b.figure("strips " + b.direction)
	if strips == nil {
		strips = []float64{b.height, peak}
	}
	bottom := 0.0
	for i := 0; i < len(strips); i += 2 {
		top, q := strips[i], strips[i+1]
		tip, length := c.shift(point{0, (bottom + top) / 2}, point{-2, 0}), 30*q/peak
		c.box("wind", c.shift(point{0, bottom}, point{-2, 0}), c.shift(point{0, top}, point{-2 - length, 0}))
		label := ""
		if top == b.height || (top-bottom)*c.scale.y >= 12 {
			label = b.label(q, sheet.None)
		}
		c.arrow("wind", tip, 0, length, label)
		bottom = top
	}
	c.text("value", c.shift(point{0, b.height}, point{-17, 8}), "D")
}
