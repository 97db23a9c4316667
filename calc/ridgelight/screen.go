package ridgelight

import "math"

// Most trials govern nothing, and a table needs hundreds of cases at once. So the trials are first
// ranked in bare numbers. Where no working is wanted, a check is then made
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
	// These are of the service state: the deflection of the whole profile, and of a casement alone.
	ofSag
	ofBow
	measures
)

// wanted is a set of measures.
type wanted uint16

const everything wanted = 1<<measures - 1

func (w wanted) has(m measure) bool { return w>>m&1 != 0 }

type vector struct{ x, y float64 }

// bracketForces are on the bottom and then the top bracket of each side: towards the ridge, and upwards.
type bracketForces [2][2]vector

// forcesUnder is [frame.solve] in bare numbers, for loads towards the ridge and downwards.
func (f *frame) forcesUnder(l, r vector, forces *bracketForces) {
	slope := f.rise.V() / f.run.V()
	thrust, lean := ((l.y+r.y)/slope+l.x+r.x)/4, (r.y-l.y+(r.x-l.x)*slope)/4
	bottom, top := &forces[0], &forces[1]
	bottom[left].x, bottom[left].y, bottom[right].x, bottom[right].y = thrust-l.x, l.y+lean, thrust-r.x, r.y-lean
	top[left].x, top[left].y, top[right].x, top[right].y = -thrust, -lean, -thrust, lean
}

// screen ranks the trials, from the last to the first: the heaviest are the last, and once they
// have been met few others need a close look.
type screen struct {
	// best is the highest score so far, and tie the lowest that counts as equal to it.
	best, tie [measures]float64
	// upTo is the last trial that may still tie with the best.
	upTo [measures]int
}

func (c *screen) prepare() {
	for m := range c.best {
		c.best[m], c.tie[m], c.upTo[m] = -math.MaxFloat64, -math.MaxFloat64, math.MaxInt
	}
	// Nothing needs trying for a casement that is not pulled, or for a profile that is not bent outwards.
	for _, m := range [...]measure{ofCasement, ofHogging} {
		c.best[m], c.tie[m] = 0, -tieMargin
	}
}

// tieMargin is far above the difference that rounding makes between a score and its check.
const tieMargin = 1e-9

// offer takes the score of trial n, and returns the measure if the trial leads for it so far.
func (c *screen) offer(n int, m measure, score float64) wanted {
	if score < c.tie[m] {
		return 0
	}
	return c.lead(n, m, score)
}

func (c *screen) lead(n int, m measure, score float64) wanted {
	if score > c.best[m] {
		tie := score - tieMargin*(1+math.Abs(score))
		if tie > c.best[m] {
			c.upTo[m] = n
		}
		c.best[m], c.tie[m] = score, tie
	}
	return 1 << m
}

// dropOvertaken unmarks each trial for the measures in which it has lost its lead.
func (c *screen) dropOvertaken(trials []trial) {
	for n := range trials {
		t := &trials[n]
		for m := measure(0); t.wanted>>m != 0; m++ {
			if n > c.upTo[m] {
				t.wanted &^= 1 << m
			}
		}
	}
}

// rank finds a trial's bracket forces, and returns the measures for which it leads so far.
func (c *screen) rank(r *ridge, n int, l *laid, forces *bracketForces) (leads wanted) {
	k := r.weakeningOf(l.Actions).strength.V()
	var loads [2]vector
	for d := range side(2) {
		g, load := l.weight[d].V(), &loads[d]
		across := g * r.across.V()
		load.y = g * r.weight.V()
		if l.snow != nil {
			load.y += l.Snow.V() * l.snow.on[d].vertical.V()
			across += l.Snow.V() * l.snow.on[d].across.V()
		}
		if l.wind != nil {
			w, on := l.Wind.V(), &l.wind.on[d]
			load.x, load.y, across = w*on.horizontal.V(), load.y+w*on.vertical.V(), across+w*on.across.V()
			if r.openable {
				leads |= c.offer(n, ofCasement, k*(-w*on.pressure.V()*r.sashArea.V()-g*r.sashWeight.V()))
			}
		}
		leads |= c.offer(n, ofSagging, k*across) | c.offer(n, ofHogging, -k*across)
	}
	r.forcesUnder(loads[left], loads[right], forces)
	cos, sin := r.cos.V(), r.sin.V()
	for end := range measure(2) {
		for d := range side(2) {
			x, y := forces[end][d].x, forces[end][d].y
			along, out, size := x*cos+y*sin, y*cos-x*sin, math.Sqrt(x*x+y*y)
			leads |= c.offer(n, ofFootForce+end, size) | c.offer(n, ofShear, k*math.Abs(out))
			if end == 0 {
				leads |= c.offer(n, ofThrust, x) | c.offer(n, ofPull, -x) | c.offer(n, ofVertical, y) | c.offer(n, ofLift, -y)
			} else {
				along = -along // the top bracket is the bottom one's mirror image
			}
			// The angle is slow to find, and most forces could not lead at any angle near theirs.
			if k*size >= c.tie[ofBottom+end]*r.bounds.floors[sector(along, out)] {
				leads |= c.offer(n, ofBottom+end, k*size/r.brackets.towards(along, out))
			}
		}
	}
	return leads
}
