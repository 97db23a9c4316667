package sheet

import (
	"math"
	"strconv"
)

// ShownDigits is the number of significant digits to which results are shown.
const ShownDigits = 4

const allDigits = 17

// Round rounds v to the given number of significant digits. A tie goes away from zero, as it does by hand.
func Round(v float64, digits int) float64 {
	if v == 0 || digits >= allDigits || !finite(v) {
		return v
	}
	// Powers of ten up to 1e22 are exact, so within them plain arithmetic gives the nearest number to the decimal.
	const exactPowers, exactDigits, tie = 22, 12, 1 + 1e-15
	if shift := digits - 1 - decade(math.Abs(v)); digits <= exactDigits && shift >= 0 && shift <= exactPowers {
		return math.Round(v*math.Pow10(shift)*tie) / math.Pow10(shift)
	} else if digits <= exactDigits && shift < 0 && shift >= -exactPowers {
		return math.Round(v/math.Pow10(-shift)*tie) * math.Pow10(-shift)
	}
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64)
	if err != nil {
		return v
	}
	return rounded
}

// decade returns the power of ten of a positive number's first digit.
func decade(v float64) int {
	_, binary := math.Frexp(v)
	power := int(math.Floor(float64(binary) * (math.Ln2 / math.Ln10)))
	if v < math.Pow10(power) {
		power--
	}
	return power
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
	ten := math.Pow10(decade(rough))
	for _, multiple := range [...]float64{1, 2, 5} {
		if multiple*ten >= rough*(1-1e-9) {
			return Round(multiple*ten, 1)
		}
	}
	return Round(10*ten, 1)
}

func finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
