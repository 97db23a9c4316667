package sheet

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
)

// Reading is what a typed number can mean.
type Reading struct {
	// Value takes a lone comma or point as the decimal mark.
	Value float64
	// Ambiguous is true where that mark could also separate thousands, as in "1,500".
	Ambiguous bool
	// Grouped is the other meaning of an ambiguous number.
	Grouped float64
	// Decimal is the decimal mark that Value rests on: ',', '.', or 0 where
	// the text does not show. "1.234.567" shows it to be ','.
	Decimal byte
}

// ErrNotNumber and ErrNotFinite are the ways in which [ParseNumber] fails.
var (
	ErrNotNumber = errors.New("is not a number")
	ErrNotFinite = errors.New("is not a finite number")
)

// ParseNumber reads a number as people type it: with a decimal comma or point,
// thousands separators in groups of three, a Unicode minus or an exponent.
func ParseNumber(text string) (Reading, error) {
	text = strings.TrimSpace(strings.Map(plainRune, text))
	sign := ""
	if text != "" && (text[0] == '-' || text[0] == '+') {
		sign, text = text[:1], strings.TrimSpace(text[1:])
	}
	switch strings.ToLower(text) {
	case "nan", "inf", "infinity", "∞":
		return Reading{}, ErrNotFinite
	}
	exponent := ""
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		text, exponent = text[:at], text[at:]
	}
	whole, fraction, mark := splitDecimal(text)
	digits, separator, ok := ungroup(whole)
	if !ok || !allASCIIDigits(fraction) || digits+fraction == "" || (separator != 0 && separator == mark) {
		return Reading{}, ErrNotNumber
	}
	value, err := strconv.ParseFloat(sign+"0"+digits+"."+fraction+exponent, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return Reading{}, ErrNotFinite
	case err != nil || strings.Contains(exponent, "_"):
		return Reading{}, ErrNotNumber
	}
	r := Reading{Value: value, Decimal: mark}
	switch {
	case separator == '.':
		r.Decimal = ','
	case separator == ',':
		r.Decimal = '.'
	case separator == 0 && exponent == "" && len(fraction) == 3 && leadsGroups(digits):
		r.Ambiguous = true
		r.Grouped, _ = strconv.ParseFloat(sign+digits+fraction, 64) // six digits at most
	}
	return r, nil
}

func plainRune(r rune) rune {
	switch {
	case r == '−' || r == '–' || r == '‐' || r == '‑':
		return '-'
	case r == '’':
		return '\''
	case r == '\u200b' || r == '\ufeff':
		return -1
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

// splitDecimal cuts at the last comma or point, unless that mark is repeated.
func splitDecimal(text string) (whole, fraction string, mark byte) {
	at := strings.LastIndexAny(text, ",.")
	if at < 0 || strings.IndexByte(text, text[at]) < at {
		return text, "", 0
	}
	return text[:at], text[at+1:], text[at]
}

// ungroup drops thousands separators, which must be of one kind and three digits apart.
func ungroup(whole string) (digits string, separator byte, ok bool) {
	at := strings.IndexAny(whole, ",. '")
	if at < 0 {
		return whole, 0, allASCIIDigits(whole)
	}
	groups := strings.Split(whole, whole[at:at+1])
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", 0, false
		}
	}
	digits = strings.Join(groups, "")
	return digits, whole[at], leadsGroups(groups[0]) && allASCIIDigits(digits)
}

func leadsGroups(digits string) bool { return len(digits) >= 1 && len(digits) <= 3 && digits[0] != '0' }

func allASCIIDigits(text string) bool {
	return strings.IndexFunc(text, func(r rune) bool { return r < '0' || r > '9' }) < 0
}
