package ridgelight

import (
	"math"
	"math/bits"
)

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

// ofForces are the measures for which the frame must be solved.
const ofForces = everything &^ (1<<ofCasement | 1<<ofSagging | 1<<ofHogging)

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

// leaders keeps the trials that lead for a measure in the end, each marked for those alone.
func (c *screen) leaders(trials []trial) []trial {
	kept := trials[:0]
	for n, t := range trials {
		for rest := t.wanted; rest != 0; rest &= rest - 1 {
			if m := bits.TrailingZeros16(uint16(rest)); n > c.upTo[m] {
				t.wanted &^= 1 << m
			}
		}
		if t.wanted != 0 {
			kept = append(kept, t)
		}
	}
	return kept
}
