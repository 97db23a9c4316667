package drawing

import "math"

// The draughting symbols. Lengths and offsets are in pixels, angles in degrees anticlockwise from the x axis.

// bearing is the direction from a to b as it appears on the panel.
func (c *canvas) bearing(a, b point) float64 {
	return math.Atan2((b.y-a.y)*c.scale.y, (b.x-a.x)*c.scale.x) * 180 / math.Pi
}

// dimension measures from a to b, on a line offset to the left of that direction, or to the right if negative.
func (c *canvas) dimension(a, b point, offset float64, label string) {
	along := c.bearing(a, b)
	side := math.Copysign(1, offset)
	out := func(p point, pixels float64) point { return c.shift(p, polar(pixels, along+90)) }
	for _, p := range []point{a, b} {
		c.line("thin", out(p, 3*side), out(p, offset+3*side))
		c.line("tick", c.shift(out(p, offset), polar(-3, along+45)), c.shift(out(p, offset), polar(3, along+45)))
	}
	c.line("thin", out(a, offset), out(b, offset))
	upright := along
	if along > 90 || along <= -90 {
		upright += 180
	}
	c.turnedText("size", out(a.towards(b, 0.5), offset+8*side), upright, label)
}

// arrow points in a direction and ends at tip. Its label stands beyond its tail.
// The class is "load", "wind" or "reaction".
func (c *canvas) arrow(class string, tip point, direction, length float64, label string) {
	tail := c.shift(tip, polar(-length, direction))
	c.shaft(class, tail, tip, direction)
	c.beyond(class, tail, direction+180, label)
}

// arrowFrom starts at tail and points in a direction. Its label stands beyond its tip.
func (c *canvas) arrowFrom(class string, tail point, direction, length float64, label string) {
	tip := c.shift(tail, polar(length, direction))
	c.shaft(class, tail, tip, direction)
	c.beyond(class, tip, direction, label)
}

func (c *canvas) shaft(class string, tail, tip point, direction float64) {
	c.line(class, tail, c.shift(tip, polar(-4, direction)))
	c.shape(class+" head", tip, c.shift(tip, polar(-7, direction+20)), c.shift(tip, polar(-7, direction-20)))
}

// beyond writes a label just past p in a direction, anchored so that it does not run back over p.
func (c *canvas) beyond(class string, p point, direction float64, label string) {
	step := polar(1, direction)
	switch {
	case step.x > 0.4:
		class += " start"
	case step.x < -0.4:
		class += " end"
	}
	c.text(class, c.shift(p, point{4 * step.x, 9 * step.y}), label)
}

// spread is a distributed load: a row of arrows whose tips lie from a to b.
func (c *canvas) spread(class string, a, b point, direction, length float64, label string) {
	from, to := c.pixel(a), c.pixel(b)
	n := int(min(max(math.Hypot(to.x-from.x, to.y-from.y)/22, 1), 20))
	back := polar(-length, direction)
	for i := range n + 1 {
		c.arrow(class, a.towards(b, float64(i)/float64(n)), direction, length, "")
	}
	c.line(class, c.shift(a, back), c.shift(b, back))
	c.beyond(class, c.shift(a.towards(b, 0.5), back), direction+180, label)
}

// support is a pin under p.
func (c *canvas) support(p point) {
	c.shape("support", p, c.shift(p, point{-5, -9}), c.shift(p, point{5, -9}))
}

// angle marks the angle at p between two directions.
func (c *canvas) angle(p point, from, to, radius float64, label string) {
	const pieces = 8
	arc := make([]point, pieces+1)
	for i := range arc {
		arc[i] = c.shift(p, polar(radius, from+(to-from)*float64(i)/pieces))
	}
	c.line("thin", arc...)
	c.line("thin dashed", p, c.shift(p, polar(radius+10, from)))
	c.beyond("size", arc[pieces/2], (from+to)/2, label)
}
