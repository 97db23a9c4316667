package wind

import (
	"math"

	"github.com/spancheck/spancheck/calc/sheet"
)

// The wind blows across the building's length (θ = 0°) or along it (θ = 90°).
const (
	across = iota
	along
)

var directionNames = [2]string{"0°", "90°"}

// leastPitch is where a flat roof ends, in degrees (EN 1991-1-4 7.2.3).
const leastPitch = 5

// building is a rectangular building in its wind.
type building struct {
	profile
	// breadth is the size across the wind for each direction; the other is then the depth.
	breadth [2]sheet.Q
	// roofHeight leaves out the parapet.
	roofHeight sheet.Q
	// pitch is 0 for a flat roof.
	pitch, parapet float64
}

func (b *building) depth(direction int) sheet.Q { return b.breadth[1-direction] }

func readBuilding(s *sheet.Sheet, p profile) building {
	b := building{profile: p, breadth: [2]sheet.Q{s.Number(length), s.Number(width)}, roofHeight: p.height}
	h := p.height.V()
	if s.Has(pitch) {
		b.pitch = s.Number(pitch).V()
		switch {
		case math.Abs(b.pitch) < leastPitch:
			s.Refuse(pitch, "a roof under 5° counts as flat; set building to flat")
		case b.rise() > h*(1+1e-9):
			s.Refuse(pitch, "at this pitch and width the roof alone is "+sheet.Shown(b.rise())+" m high, more than height_m, which is measured to the highest point")
		}
	}
	if b.parapet = s.Number(parapet).V(); b.parapet > 0 {
		if b.parapet >= h {
			s.Refuse(parapet, "must be less than height_m, which includes the parapet")
		}
		b.roofHeight = p.height.Sub(s.Number(parapet))
	}
	if h > 5*min(b.breadth[across].V(), b.breadth[along].V()) {
		s.Warn("The building is more than 5 times as high as it is deep. The wall coefficients for h/d = 5 are used; they do not give its overall wind force.")
	}
	return b
}

// rise is the height of the roof's slopes.
func (b *building) rise() float64 {
	return b.breadth[along].V() / 2 * math.Tan(math.Abs(b.pitch)*math.Pi/180)
}

// scale is the length e that sizes the zones of a surface whose top is at the height h.
func (b *building) scale(direction int, h sheet.Q) sheet.Q {
	return b.breadth[direction].Min(h.Times(2))
}

// mostStrips bounds the strips between the lowest and the top one. Fewer strips are safer.
const mostStrips = 8

// stripTop is the reference height of the windward wall at the height z (Figure 7.4).
func (b *building) stripTop(direction int, z float64) float64 {
	h, breadth := b.height.V(), b.breadth[direction].V()
	switch {
	case b.uniform || h <= breadth:
		return h
	case z <= breadth:
		return breadth
	case z > h-breadth:
		return h
	}
	middle := h - 2*breadth
	strip := middle / min(math.Ceil(middle/breadth), mostStrips)
	return min(breadth+float64(strip*math.Ceil((z-breadth)/strip)), h-breadth)
}
