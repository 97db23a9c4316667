package words

import (
	"math"
	"strings"

	"github.com/spancheck/spancheck/calc/sheet"
)

// Numbers writes numbers for a reader. The zero value uses a decimal point.
type Numbers struct{ Comma bool }

var (
	withPoint = strings.NewReplacer("-", "−")
	withComma = strings.NewReplacer("-", "−", ".", ",")
)

func (n Numbers) local(plain string) string {
	if n.Comma {
		return withComma.Replace(plain)
	}
	return withPoint.Replace(plain)
}

// Exact writes a number in full. From six digits on, narrow spaces part the thousands.
func (n Numbers) Exact(v float64) string {
	text := sheet.Plain(v)
	if math.Abs(v) >= 1e5 {
		whole, _, _ := strings.Cut(text, ".")
		for at := len(whole) - 3; at > 0 && whole[at-1] != '-'; at -= 3 {
			text = text[:at] + "\u202f" + text[at:]
		}
	}
	return n.local(text)
}

// Shown writes a result, rounded as everywhere else, with its unit.
func (n Numbers) Shown(v float64, unit string) string {
	return n.Rounded(v, sheet.ShownDigits, unit)
}

// Rounded writes a number to the given significant digits, with its unit.
func (n Numbers) Rounded(v float64, digits int, unit string) string {
	// What is left of a zero after rounding errors, such as cos 90°, is no result.
	if v > -1e-12 && v < 1e-12 {
		v = 0
	}
	return sheet.WithUnit(n.Exact(sheet.Round(v, digits)), unit)
}

// Percent writes a utilisation, rounded up.
func (n Numbers) Percent(utilisation float64) string {
	return n.local(sheet.Percent(utilisation)) + "\u00a0%"
}

// Heading rewrites a table's heading if it is a plain number.
func (n Numbers) Heading(label string) string {
	if strings.Trim(label, "-.0123456789") != "" {
		return label
	}
	return n.local(label)
}

// Combination rewrites the factors in a combination's name. What stands in
// brackets is a clause number and keeps its point.
func (n Numbers) Combination(name string) string {
	if !n.Comma {
		return name
	}
	text, depth := []byte(name), 0
	digit := func(i int) bool { return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9' }
	for i, b := range text {
		switch {
		case b == '(':
			depth++
		case b == ')':
			depth--
		case b == '.' && depth == 0 && digit(i-1) && digit(i+1):
			text[i] = ','
		}
	}
	return string(text)
}
