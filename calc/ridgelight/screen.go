package ridgelight

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// Most trials govern nothing, and a table needs hundreds of cases at once. So the trials are first
// ranked in bare numbers, by superposing unit loads. Where no working is wanted, a check is then made
// only in the trials that lead for it. The ranking gives no result of its own, and ties are all kept.

// measure is a quantity that rises and falls with a check or a value.
type measure uint8

const (
	ofBottom measure = iota
	ofTop
	ofFootForce
	ofApexForce
	ofCasement
	ofSagging
	ofHogging
	ofShear
	ofThrust
	ofPull
	ofVertical
	ofLift
	measures
)

// wanted is a set of measures.
type wanted uint16

const everything wanted = 1<<measures - 1

func (w wanted) has(m measure) bool { return w>>m&1 != 0 }

type vector struct{ x, y float64 }

func (f force) vector() vector { return vector{f.horizontal.V(), f.vertical.V()} }

// bracketForces are on the bottom and then the top bracket of each side: towards the ridge, and upwards.
type bracketForces [2][2]vector

// screen ranks the trials.
type screen struct {
	// unit holds the forces under 1 kN on the left side: towards the ridge, and downwards.
	unit [2]bracketForces
	best [measures]float64
	// since is the first trial that may still tie with the best.
	since [measures]int
}

func (c *screen) prepare(s *sheet.Sheet, f *frame) {
	for m := range c.best {
		c.best[m] = -math.MaxFloat64
	}
	// Nothing needs trying for a casement that is not pulled, or for a profile that is not bent outwards.
	c.best[ofCasement], c.best[ofHogging] = 0, 0
	for i, load := range [...]force{{horizontal: sheet.N(1)}, {vertical: sheet.N(1)}} {
		var re reactions
		s.Scratch(func() { f.solve(s, &[2]force{left: load}, &re) })
		for _, d := range sides {
			c.unit[i][0][d], c.unit[i][1][d] = re.foot[d].vector(), re.onBar(d).vector()
		}
	}
}

// add superposes a load on one side. The right side's is the mirror image of the left's.
func (c *screen) add(sum *bracketForces, loaded side, load vector) {
	for end := range sum {
		for d := range side(2) {
			in, down := &c.unit[0][end][d^loaded], &c.unit[1][end][d^loaded]
			sum[end][d].x += load.x*in.x + load.y*down.x
			sum[end][d].y += load.x*in.y + load.y*down.y
		}
	}
}

// rank finds a trial's bracket forces, and returns the measures for which it leads so far.
func (c *screen) rank(r *ridge, i int, l *laid, forces *bracketForces) (leads wanted) {
	offer := func(m measure, value float64) {
		tie := 1e-9 * (1 + math.Abs(value))
		if value < c.best[m]-tie {
			return
		}
		if value > c.best[m]+tie {
			c.since[m] = i
		}
		c.best[m] = max(c.best[m], value)
		leads |= 1 << m
	}
	k := r.weakeningOf(l.Actions).strength.V()
	*forces = bracketForces{}
	for d := range side(2) {
		g := l.weight[d].V()
		load, across := vector{0, g * r.weight.V()}, g*r.across.V()
		if l.snow != nil {
			load.y += l.Snow.V() * l.snow.on[d].vertical.V()
			across += l.Snow.V() * l.snow.on[d].across.V()
		}
		if l.wind != nil {
			w, on := l.Wind.V(), &l.wind.on[d]
			load.x, load.y, across = w*on.horizontal.V(), load.y+w*on.vertical.V(), across+w*on.across.V()
			if r.openable {
				offer(ofCasement, k*(-w*on.pressure.V()*r.sashArea.V()-g*r.sashWeight.V()))
			}
		}
		c.add(forces, d, load)
		offer(ofSagging, k*across)
		offer(ofHogging, -k*across)
	}
	cos, sin := r.cos.V(), r.sin.V()
	for end := range forces {
		for _, f := range &forces[end] {
			along, out := f.x*cos+f.y*sin, f.y*cos-f.x*sin
			size := math.Sqrt(f.x*f.x + f.y*f.y)
			offer(ofFootForce+measure(end), size)
			offer(ofBottom+measure(end), k*size/r.brackets.towards(end == 1, along, out))
			offer(ofShear, k*math.Abs(out))
		}
	}
	for _, f := range &forces[0] {
		offer(ofThrust, f.x)
		offer(ofPull, -f.x)
		offer(ofVertical, f.y)
		offer(ofLift, -f.y)
	}
	return leads
}

// kept drops the measures in which a later trial has overtaken trial i.
func (c *screen) kept(i int, led wanted) wanted {
	for m := range measures {
		if i < c.since[m] {
			led &^= 1 << m
		}
	}
	return led
}

// towards is the capacity against a force with parts up the slope and outwards.
func (p *polar) towards(top bool, along, out float64) float64 {
	if top {
		along = -along
	}
	angle := math.Atan2(out, along) * (180 / math.Pi)
	if angle < 0 {
		angle += 360
	}
	i := above(&bottomAngles, angle)
	return p[i-1] + (p[i]-p[i-1])*(angle-bottomAngles[i-1])/(bottomAngles[i]-bottomAngles[i-1])
}
