package sheet

import (
	"slices"
	"strings"
)

// Condition says when an input is used. The zero value always holds.
type Condition struct {
	text  string
	holds func(*Case) bool
}

// String describes the condition for reference pages. It is empty for "always".
func (c Condition) String() string { return c.text }

func (c Condition) met(k *Case) bool { return c.holds == nil || c.holds(k) }

// Is holds when the choice is used and has one of the values.
func (in *Input) Is(values ...string) Condition {
	chosen := make([]bool, len(in.Choices))
	for i, c := range in.Choices {
		chosen[i] = slices.Contains(values, c.Value)
	}
	return Condition{in.Key + " is " + strings.Join(values, " or "), func(k *Case) bool {
		e := k.used(in)
		return e.present && chosen[int(e.num)]
	}}
}

// Given holds when the input is used and has a value.
func (in *Input) Given() Condition {
	return Condition{in.Key + " is given", func(k *Case) bool { return k.used(in).present }}
}

// Omitted holds when the input has no value, or is not used.
func (in *Input) Omitted() Condition {
	return Condition{in.Key + " is not given", func(k *Case) bool { return !k.used(in).present }}
}

// On holds when the flag is used and true.
func (in *Input) On() Condition {
	return Condition{in.Key + " is true", func(k *Case) bool { return k.used(in).num == 1 }}
}

// Above holds when the number is used and greater than limit.
func (in *Input) Above(limit float64) Condition {
	in.compared = true
	return Condition{in.Key + " is above " + Plain(limit), func(k *Case) bool {
		e := k.used(in)
		return e.present && e.num > limit
	}}
}

// And holds when both do.
func (c Condition) And(d Condition) Condition {
	switch {
	case c.holds == nil:
		return d
	case d.holds == nil:
		return c
	}
	return Condition{c.text + " and " + d.text, func(k *Case) bool { return c.holds(k) && d.holds(k) }}
}

// Or holds when either does.
func (c Condition) Or(d Condition) Condition {
	if c.holds == nil || d.holds == nil {
		return Condition{}
	}
	return Condition{"(" + c.text + ", or " + d.text + ")", func(k *Case) bool { return c.holds(k) || d.holds(k) }}
}
