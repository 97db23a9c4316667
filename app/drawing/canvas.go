package drawing

import (
	"html"
	"math"
	"strconv"

	g "maragu.dev/gomponents"
)

// Every panel has one size, so that text is equally large in all of them.
const (
	panelWidth  = 360.0
	panelHeight = 240.0
)

// point is a place in the drawn object's own units, with y upwards.
type point struct{ x, y float64 }

func (p point) plus(q point) point { return point{p.x + q.x, p.y + q.y} }

// towards returns the point a share t of the way to q.
func (p point) towards(q point, t float64) point { return point{p.x + (q.x-p.x)*t, p.y + (q.y-p.y)*t} }

// polar returns the vector of a length at an angle, in degrees anticlockwise from the x axis.
func polar(length, degrees float64) point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return point{length * cos, length * sin}
}

// margins is the room in pixels that dimensions and labels need around the object.
type margins struct{ top, right, bottom, left float64 }

// canvas is one panel. Its shapes take a class from drawing.css, never a
// style attribute, which the Content-Security-Policy forbids.
type canvas struct {
	svg    []byte
	height float64
	// scale is pixels per unit, and origin the pixel at the point (0, 0).
	scale, origin point
}

// newCanvas fits the box from low to high inside the margins, at one scale in both directions.
func newCanvas(low, high point, m margins) *canvas {
	c := newPlot(low, high, m, panelHeight)
	middle := low.towards(high, 0.5)
	centre := c.pixel(middle)
	scale := min(c.scale.x, c.scale.y)
	c.scale = point{scale, scale}
	c.origin = point{centre.x - middle.x*scale, centre.y + middle.y*scale}
	return c
}

// newPlot stretches the box from low to high to fill the margins, for graphs.
func newPlot(low, high point, m margins, height float64) *canvas {
	const least = 1e-9
	c := &canvas{svg: make([]byte, 0, 4096), height: height}
	c.scale = point{(panelWidth - m.left - m.right) / max(high.x-low.x, least), (height - m.top - m.bottom) / max(high.y-low.y, least)}
	c.origin = point{m.left - low.x*c.scale.x, height - m.bottom + low.y*c.scale.y}
	return c
}

func (c *canvas) pixel(p point) point {
	return point{c.origin.x + p.x*c.scale.x, c.origin.y - p.y*c.scale.y}
}

// at returns the point under a pixel of the panel, counted from its top left corner.
func (c *canvas) at(x, y float64) point {
	return point{(x - c.origin.x) / c.scale.x, (c.origin.y - y) / c.scale.y}
}

// shift moves a point by a number of pixels to the right and upwards.
func (c *canvas) shift(p, pixels point) point {
	return point{p.x + pixels.x/c.scale.x, p.y + pixels.y/c.scale.y}
}

// line joins the points.
func (c *canvas) line(class string, points ...point) { c.path(class, points, "") }

// shape joins the points and closes the outline.
func (c *canvas) shape(class string, points ...point) { c.path(class, points, "Z") }

// box is the upright rectangle with the opposite corners a and b.
func (c *canvas) box(class string, a, b point) {
	c.shape(class, a, point{b.x, a.y}, b, point{a.x, b.y})
}

// dot is a circle with a radius in pixels.
func (c *canvas) dot(class string, p point, radius float64) {
	p = c.pixel(p)
	c.write(`<circle class="`, class, `"`)
	c.attribute("cx", p.x)
	c.attribute("cy", p.y)
	c.attribute("r", radius)
	c.write("/>")
}

// text writes a label, centred on p unless its class has "start" or "end".
func (c *canvas) text(class string, p point, label string) { c.turnedText(class, p, 0, label) }

// turnedText is text turned anticlockwise by an angle in degrees.
func (c *canvas) turnedText(class string, p point, degrees float64, label string) {
	if label == "" {
		return
	}
	p = c.pixel(p)
	c.write(`<text class="`, class, `" dy="0.35em" transform="translate(`)
	c.pair(p)
	if degrees != 0 {
		c.write(") rotate(")
		c.number(-degrees)
	}
	c.write(`)">`, html.EscapeString(label), "</text>")
}

// figure closes the panel. The caption is also its text for screen readers.
func (c *canvas) figure(caption string) Figure {
	box := "0 0 " + strconv.Itoa(panelWidth) + " " + strconv.Itoa(int(c.height))
	return Figure{caption, g.El("svg", g.Attr("class", "drawing"), g.Attr("viewBox", box),
		g.Attr("role", "img"), g.Attr("aria-label", caption), g.Raw(string(c.svg)))}
}

func (c *canvas) path(class string, points []point, end string) {
	if len(points) == 0 {
		return
	}
	c.write(`<path class="`, class, `" d="M`)
	for _, p := range points {
		c.pair(c.pixel(p))
		c.write(" ")
	}
	c.write(end, `"/>`)
}

func (c *canvas) attribute(name string, v float64) {
	c.write(" ", name, `="`)
	c.number(v)
	c.write(`"`)
}

func (c *canvas) pair(p point) {
	c.number(p.x)
	c.write(",")
	c.number(p.y)
}

// number writes tenths of a pixel by integer arithmetic, which is far quicker in WebAssembly.
func (c *canvas) number(v float64) {
	if !(math.Abs(v) < 1e9) {
		c.write("NaN")
		return
	}
	tenths := int64(math.Round(v * 10))
	if tenths < 0 {
		c.write("-")
		tenths = -tenths
	}
	c.svg = strconv.AppendInt(c.svg, tenths/10, 10)
	if tenths%10 != 0 {
		c.svg = append(c.svg, '.', byte('0'+tenths%10))
	}
}

func (c *canvas) write(parts ...string) {
	for _, part := range parts {
		c.svg = append(c.svg, part...)
	}
}
