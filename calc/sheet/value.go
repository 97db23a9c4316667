package sheet

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"
)

// Value is one input exactly as it was given: a number, a text or a yes or no.
// It is judged only when a case is checked, so a half-typed value can be stored.
// The zero Value is blank, which counts as not given.
type Value struct {
	text string // as written; empty for a number that came from code
	num  float64
	kind valueKind
}

type valueKind uint8

const (
	textValue valueKind = iota
	numberValue
	boolValue
	otherValue // JSON null, a list or an object
)

// Num is a number.
func Num(v float64) Value { return Value{num: v, kind: numberValue} }

// Text is typed text: a choice, or a number with a decimal comma or point.
func Text(text string) Value { return Value{text: text} }

// Bool is a yes or no.
func Bool(b bool) Value { return Value{text: strconv.FormatBool(b), kind: boolValue} }

// Blank reports whether nothing was given.
func (v Value) Blank() bool { return v.kind == textValue && strings.TrimSpace(v.text) == "" }

// Number returns the value if it was given as a number and not as text.
func (v Value) Number() (float64, bool) { return v.num, v.kind == numberValue }

// String returns the value as it was written.
func (v Value) String() string {
	if v.kind == numberValue && v.text == "" {
		return Plain(v.num)
	}
	return v.text
}

// Equal reports whether both are of one kind and were written alike.
func (v Value) Equal(w Value) bool { return v.kind == w.kind && v.String() == w.String() }

// MarshalJSON writes the value as it was given.
func (v Value) MarshalJSON() ([]byte, error) {
	if v.kind == textValue || (v.text == "" && !finite(v.num)) {
		return json.Marshal(v.String())
	}
	return []byte(v.String()), nil
}

// UnmarshalJSON takes any JSON value, so that checking can name the input that is wrong.
func (v *Value) UnmarshalJSON(data []byte) error {
	text := string(data)
	switch {
	case text == "":
		return errors.New("no value")
	case text[0] == '"':
		*v = Value{}
		return json.Unmarshal(data, &v.text)
	case text == "true" || text == "false":
		*v = Bool(text == "true")
	case text[0] == '-' || (text[0] >= '0' && text[0] <= '9'):
		num, _ := strconv.ParseFloat(text, 64) // too large gives ±Inf, which checking refuses
		*v = Value{text: text, num: num, kind: numberValue}
	default:
		var compact bytes.Buffer
		if err := json.Compact(&compact, data); err != nil {
			return err
		}
		*v = Value{text: compact.String(), kind: otherValue}
	}
	return nil
}

// Inputs are a case's values by key.
type Inputs map[string]Value

// Pairs reads inputs written in source code as "span_mm=6000 rib=DUO". Plain
// numbers and true and false become such, "key=" is blank, and the rest is text.
func Pairs(text string) Inputs {
	inputs := Inputs{}
	for pair := range strings.FieldsSeq(text) {
		key, word, _ := strings.Cut(pair, "=")
		value := Text(word)
		if num, err := strconv.ParseFloat(word, 64); err == nil && Plain(num) == word {
			value = Num(num)
		} else if word == "true" || word == "false" {
			value = Bool(word == "true")
		}
		inputs[key] = value
	}
	return inputs
}

// With returns a copy in which changes replace or add values.
func (in Inputs) With(changes Inputs) Inputs {
	merged := make(Inputs, len(in)+len(changes))
	maps.Copy(merged, in)
	maps.Copy(merged, changes)
	return merged
}

// UnmarshalJSON refuses a key given twice, where JSON would silently keep the last.
func (in *Inputs) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	if token, err := decoder.Token(); err != nil || token != json.Delim('{') {
		return errors.New("inputs must be an object of keys and values")
	}
	*in = Inputs{}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil {
			return err
		}
		key, _ := token.(string)
		if _, twice := (*in)[key]; twice {
			return fmt.Errorf("input %s is given twice", Quote(key))
		}
		var value Value
		if err := decoder.Decode(&value); err != nil {
			return err
		}
		(*in)[key] = value
	}
	return nil
}

// Site is where a building stands: the inputs of each load calculator, by its id.
type Site map[string]Inputs
