package ridgelight

import "math"

type vector struct{ x, y float64 }

// bracketForces are on the bottom and then the top bracket of each side: along the glass towards
// the other bracket, and outwards. Seen so, the top bracket has the bottom one's capacities.
type bracketForces [2][2]vector

// bareFrame is the frame in bare numbers.
type bareFrame struct{ slope, cos, sin float64 }

func (f *frame) bare() bareFrame { return bareFrame{f.rise.V() / f.run.V(), f.cos.V(), f.sin.V()} }

// solve is [frame.solve], for loads towards the ridge and downwards. It returns the feet's forces as that does.
func (f *bareFrame) solve(l, r vector, forces *bracketForces) (footL, footR vector) {
	thrust, lean := ((l.y+r.y)/f.slope+l.x+r.x)/4, (r.y-l.y+(r.x-l.x)*f.slope)/4
	footL, footR = vector{thrust - l.x, l.y + lean}, vector{thrust - r.x, r.y - lean}
	forces[0][left], forces[0][right] = f.turn(footL.x, footL.y), f.turn(footR.x, footR.y)
	topL, topR := f.turn(-thrust, -lean), f.turn(-thrust, lean)
	forces[1][left], forces[1][right] = vector{-topL.x, topL.y}, vector{-topR.x, topR.y}
	return footL, footR
}

// turn gives a force's parts up the slope and outwards.
func (f *bareFrame) turn(inwards, up float64) vector {
	return vector{inwards*f.cos + up*f.sin, up*f.cos - inwards*f.sin}
}

// bareLoad is a design load on one side: at mid-length, across the glass, and pulling on a casement.
type bareLoad struct {
	vector
	across, pull float64
}

// ranking screens the ultimate trials.
type ranking struct {
	screen
	bareFrame
	*materials
	// weight is a side's self-weight, without a factor.
	weight   bareLoad
	openable bool
	sashArea float64

	// These are shared by the trials that differ only in their self-weight.
	k        float64    // the weakening
	g        [2]float64 // the factors on self-weight, unfavourable and eased
	variable [2]bareLoad

	// forces are those of the last trial ranked.
	forces bracketForces
}

func (c *ranking) prepare(r *ridge) {
	c.screen.prepare()
	c.bareFrame, c.materials, c.openable, c.sashArea = r.bare(), r.materials, r.openable, r.sashArea.V()
	c.weight = bareLoad{vector{y: r.weight.V()}, r.across.V(), -r.sashWeight.V()}
}

// load puts a trial's snow and wind on the frame.
func (c *ranking) load(l *laid) {
	c.k, c.g[0], c.g[1] = c.weakeningOf(l.Actions).strength.V(), l.G.V(), l.eased.V()
	for d := range c.variable {
		var v bareLoad
		if l.snow != nil {
			s, on := l.Snow.V(), &l.snow.on[d]
			v.y, v.across = s*on.vertical.V(), s*on.across.V()
		}
		if l.wind != nil {
			w, on := l.Wind.V(), &l.wind.on[d]
			v.x, v.y, v.across, v.pull = w*on.horizontal.V(), v.y+w*on.vertical.V(), v.across+w*on.across.V(), -w*on.pressure.V()*c.sashArea
		}
		c.variable[d] = v
	}
}

// rank adds the self-weight of trial n to the load, and returns the measures for which it leads so far.
func (c *ranking) rank(n int, eased uint8) (leads wanted) {
	gl, gr := c.g[eased>>left&1], c.g[eased>>right&1]
	l, r, w, k := &c.variable[left], &c.variable[right], &c.weight, c.k
	footL, footR := c.solve(vector{l.x, l.y + gl*w.y}, vector{r.x, r.y + gr*w.y}, &c.forces)
	leads = c.offer(n, ofThrust, larger(footL.x, footR.x)) | c.offer(n, ofPull, larger(-footL.x, -footR.x)) |
		c.offer(n, ofVertical, larger(footL.y, footR.y)) | c.offer(n, ofLift, larger(-footL.y, -footR.y))

	acrossL, acrossR := k*(l.across+gl*w.across), k*(r.across+gr*w.across)
	leads |= c.offer(n, ofSagging, larger(acrossL, acrossR)) | c.offer(n, ofHogging, larger(-acrossL, -acrossR))
	if c.openable {
		leads |= c.offer(n, ofCasement, k*larger(l.pull+gl*w.pull, r.pull+gr*w.pull))
	}

	for end := range measure(len(c.forces)) {
		onL, onR := c.forces[end][left], c.forces[end][right]
		sizeL, sizeR := math.Sqrt(onL.dot(onL)), math.Sqrt(onR.dot(onR))
		leads |= c.offer(n, ofFootForce+end, larger(sizeL, sizeR)) | c.offer(n, ofShear, k*larger(math.Abs(onL.y), math.Abs(onR.y)))
		// The angle is slow to find, and most forces could not lead at any angle near theirs.
		if k*sizeL >= c.tie[ofBottom+end]*c.bounds.floors[sector(onL.x, onL.y)] {
			leads |= c.offer(n, ofBottom+end, k*sizeL/c.brackets.towards(onL.x, onL.y))
		}
		if k*sizeR >= c.tie[ofBottom+end]*c.bounds.floors[sector(onR.x, onR.y)] {
			leads |= c.offer(n, ofBottom+end, k*sizeR/c.brackets.towards(onR.x, onR.y))
		}
	}
	return leads
}

// larger is max but for rounding. That one is a call in WebAssembly.
func larger(a, b float64) float64 { return (a + b + math.Abs(a-b)) / 2 }
