package sheet

import (
	"errors"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]Reading{
		"1500":         {Value: 1500},
		" 1,5 ":        {Value: 1.5, Decimal: ','},
		"1.5":          {Value: 1.5, Decimal: '.'},
		".5":           {Value: 0.5, Decimal: '.'},
		"2,":           {Value: 2, Decimal: ','},
		"−0,82":        {Value: -0.82, Decimal: ','},
		"+3":           {Value: 3},
		"0,500":        {Value: 0.5, Decimal: ','},
		"1234,567":     {Value: 1234.567, Decimal: ','},
		"1 500":        {Value: 1500},
		"1\u202f500,5": {Value: 1500.5, Decimal: ','},
		"1'500.25":     {Value: 1500.25, Decimal: '.'},
		"1,500.25":     {Value: 1500.25, Decimal: '.'},
		"1.500,25":     {Value: 1500.25, Decimal: ','},
		"1.234.567":    {Value: 1234567, Decimal: ','},
		"1,5e3":        {Value: 1500, Decimal: ','},
		"1,500":        {Value: 1.5, Decimal: ',', Ambiguous: true, Grouped: 1500},
		"-12.000":      {Value: -12, Decimal: '.', Ambiguous: true, Grouped: -12000},
	} {
		if got, err := ParseNumber(text); got != want || err != nil {
			t.Errorf("%q gave %+v, %v, want %+v", text, got, err, want)
		}
	}
}

func TestParseNumberRefuses(t *testing.T) {
	for _, text := range []string{"", "-", ",", "abc", "1,5,0", "1 5", "12,34.5", "1.5.", "6 m", "0x10", "1_000", "1e", "1e1_0", "--1", "1-", "١٢", "50%"} {
		if got, err := ParseNumber(text); !errors.Is(err, ErrNotNumber) {
			t.Errorf("%q gave %+v, %v", text, got, err)
		}
	}
	for _, text := range []string{"NaN", "-Infinity", "inf", "1e999"} {
		if got, err := ParseNumber(text); !errors.Is(err, ErrNotFinite) {
			t.Errorf("%q gave %+v, %v", text, got, err)
		}
	}
}

func FuzzParseNumber(f *testing.F) {
	for _, seed := range []string{"1,500", "−1 234,5", "1e3", "1.234.567", "0.1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, err := ParseNumber(text)
		if err != nil {
			return
		}
		if !finite(r.Value) || (r.Ambiguous && math.Abs(r.Grouped-1000*r.Value) > 1e-6) {
			t.Fatalf("%q gave %+v", text, r)
		}
		for _, written := range []string{Plain(r.Value), strings.Replace(Plain(r.Value), ".", ",", 1)} {
			if again, err := ParseNumber(written); err != nil || again.Value != r.Value {
				t.Fatalf("%q was written as %q, which gave %+v, %v", text, written, again, err)
			}
		}
	})
}

func TestPercentRoundsUp(t *testing.T) {
	for utilisation, want := range map[float64]string{0: "0.0", 0.873: "87.3", 0.87301: "87.4", 1: "100.0", 1.0004: "100.1", 1 + 1e-15: "100.1"} {
		if got := Percent(utilisation); got != want {
			t.Errorf("%v reads as %s %%, want %s", utilisation, got, want)
		}
	}
}

// Package strconv rounds the exact binary value, so it is the reference wherever that is no tie.
func TestRoundAgreesWithStrconv(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		v, digits := (r.Float64()-0.5)*math.Pow10(r.IntN(60)-30), 1+r.IntN(9)
		if want, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64); Round(v, digits) != want {
			t.Fatalf("%v to %d digits gave %v, want %v", v, digits, Round(v, digits), want)
		}
	}
	for v, want := range map[float64]float64{0.78125: 0.7813, -1.1475: -1.148, 1000: 1000, 0.001: 0.001, 99996: 1e5} {
		if got := Round(v, 4); got != want {
			t.Errorf("%v gave %v, want %v", v, got, want)
		}
	}
}

func TestRoundStep(t *testing.T) {
	for rough, want := range map[float64]float64{0.03: 0.05, 0.1: 0.1, 1.01: 2, 300: 500, 501: 1000} {
		if got := RoundStep(rough); got != want {
			t.Errorf("%v gave %v, want %v", rough, got, want)
		}
	}
}
