package ridgelight

import (
	"math"
	"testing"
)

// A floor above the capacity would let the screen pass over the trial that governs.
func TestNoCapacityLiesBelowItsSectorsFloor(t *testing.T) {
	directions := []vector{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, -1}, {1, -1e-300}, {1e-300, 1}, {1e-300, -1}, {0, 0}}
	for hundredths := range 36_000 {
		sin, cos := math.Sincos(float64(hundredths) * math.Pi / 18_000)
		directions = append(directions, vector{3 * cos, 3 * sin})
	}
	for p, b := range boundsOf {
		for _, v := range directions {
			floor, capacity := b.floors[sector(v.x, v.y)], p.towards(v.x, v.y)
			// Without a force the direction is of no account. Table 4 changes by less than a quarter within 4°.
			if v != (vector{}) && (floor > capacity*(1+1e-12) || floor < 0.75*capacity) {
				t.Fatalf("towards %v the capacity is %v and the floor %v", v, capacity, floor)
			}
		}
	}
}
