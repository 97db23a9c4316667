package ridgelight

import "math"

// The screen reads the brackets' capacity in bare numbers, and bounds it without finding an angle.

// towards is the bottom bracket's capacity against a force with parts up the slope and outwards.
func (p *polar) towards(along, out float64) float64 {
	angle := math.Atan2(out, along) * (180 / math.Pi)
	if angle < 0 {
		angle += 360
	}
	return p.bareAt(angle)
}

// bareAt is [polar.at] for the bottom bracket.
func (p *polar) bareAt(angle float64) float64 {
	i := above(&bottomAngles, angle)
	return p[i-1] + (p[i]-p[i-1])*(angle-bottomAngles[i-1])/(bottomAngles[i]-bottomAngles[i-1])
}

// Each quarter of a turn has so many sectors, of 2° to 4°.
const (
	quarterSectors = 32
	sectors        = 4 * quarterSectors
)

// sector numbers a direction from the x axis. Within a quarter, y/(x+y) rises with the angle.
func sector(x, y float64) uint {
	var n uint
	if y < 0 {
		x, y, n = -x, -y, 2*quarterSectors
	}
	if x <= 0 {
		x, y, n = y, -x, n+quarterSectors
	}
	if y > 0 {
		// Rounding may reach the next quarter, whose first sector shares that edge.
		n += uint(int(quarterSectors * y / (x + y)))
	}
	return n % sectors
}

// bounds tell where a bracket is weak.
type bounds struct {
	// floors are the bottom bracket's least capacities in each sector.
	floors  [sectors]float64
	corners [len(polar{}) - 1]corner
}

func (p *polar) bounds() *bounds {
	edge := func(n int) float64 {
		quarter, step := n/quarterSectors, float64(n%quarterSectors)
		return 90*float64(quarter) + math.Atan2(step, quarterSectors-step)*(180/math.Pi)
	}
	b := &bounds{corners: p.corners()}
	for n := range b.floors {
		from, to := edge(n), edge(n+1)
		b.floors[n] = min(p.bareAt(from), p.bareAt(to))
		for i, angle := range &bottomAngles {
			if angle > from && angle < to {
				b.floors[n] = min(b.floors[n], p[i])
			}
		}
	}
	return b
}

var boundsOf = map[*polar]*bounds{
	&fixedDouble: fixedDouble.bounds(), &openableDouble: openableDouble.bounds(),
	&fixedTriple: fixedTriple.bounds(), &openableTriple: openableTriple.bounds(),
}
