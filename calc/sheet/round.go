package sheet

import (
	"math"
	"strconv"
)

// ShownDigits is the number of significant digits to which results are shown.
const ShownDigits = 4

const allDigits = 17

// Round rounds v to the given number of significant digits.
func Round(v float64, digits int) float64 {
	if v == 0 || digits >= allDigits || !finite(v) {
		return v
	}
	if digits <= 10 {
		v *= 1 + 1e-14 // a tie rounds away from zero, as it does by hand
	}
	var buffer [32]byte
	rounded, err := strconv.ParseFloat(string(strconv.AppendFloat(buffer[:0], v, 'e', digits-1, 64)), 64)
	if err != nil {
		return v
	}
	return rounded
}

// Shown writes a result to [ShownDigits] significant digits.
func Shown(v float64) string { return Plain(Round(v, ShownDigits)) }

// Percent writes a utilisation in per cent to one decimal, rounded up, so that
// a failing 100.04 never reads as 100.0.
func Percent(utilisation float64) string {
	// The allowance keeps binary noise, as in 0.873 × 1000, from adding a tenth.
	tenths := max(math.Ceil(utilisation*1000-1e-9), 0)
	if utilisation > 1 {
		tenths = max(tenths, 1001)
	}
	return strconv.FormatFloat(tenths/10, 'f', 1, 64)
}

// RoundStep returns the least of 1, 2 or 5 times a power of ten that is at least rough, which must be positive.
func RoundStep(rough float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, multiple := range [...]float64{1, 2, 5} {
		if multiple*decade >= rough*(1-1e-9) {
			return Round(multiple*decade, 1)
		}
	}
	return Round(10*decade, 1)
}

func finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
