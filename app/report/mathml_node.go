package report

import (
	"html"
	"strings"

	"github.com/spancheck/spancheck/calc/sheet"
)

var operatorSigns = [...]string{sheet.OpAdd: "+", sheet.OpSub: "−", sheet.OpMul: "·", sheet.OpDiv: "/"}

// How tightly each kind of node holds together.
const (
	bindsSigned = iota
	bindsSum
	bindsProduct
	bindsFunction
	bindsAtom
)

func (m *mathWriter) binding(e *sheet.Expr) int {
	switch {
	case e.Op == sheet.OpNeg, e.Leaf() && e.Value < 0 && (m.digits > 0 || e.Op == sheet.OpLiteral):
		return bindsSigned
	case e.Leaf(), e.Op == sheet.OpAbs:
		return bindsAtom
	case e.Op == sheet.OpAdd, e.Op == sheet.OpSub:
		return bindsSum
	case e.Op == sheet.OpMul, e.Op == sheet.OpDiv:
		return bindsProduct
	}
	return bindsFunction
}

// needsLeft and needsRight report whether an operand needs brackets when written along the line.
func (m *mathWriter) needsLeft(e *sheet.Expr) bool {
	return (e.Op == sheet.OpMul || e.Op == sheet.OpDiv) && m.binding(e.A) < bindsProduct
}

func (m *mathWriter) needsRight(e *sheet.Expr) bool {
	switch e.Op {
	case sheet.OpAdd:
		return m.startsSigned(e.B)
	case sheet.OpDiv:
		return m.binding(e.B) < bindsFunction
	default:
		return m.binding(e.B) < bindsProduct
	}
}

func (m *mathWriter) startsSigned(e *sheet.Expr) bool {
	for m.binding(e) == bindsSum {
		e = e.A
	}
	return m.binding(e) == bindsSigned
}

// node writes e as MathML that does not break.
func (m *mathWriter) node(e *sheet.Expr) {
	switch e.Op {
	case sheet.OpLiteral, sheet.OpInput, sheet.OpSymbol, sheet.OpPi:
		m.leaf(e)
	case sheet.OpAdd, sheet.OpSub, sheet.OpMul:
		m.infix(e)
	case sheet.OpDiv:
		m.put("<mfrac>")
		m.storey(e.A)
		m.storey(e.B)
		m.put("</mfrac>")
	case sheet.OpPow:
		m.put("<msup><mrow>")
		m.operand(e.A, m.binding(e.A) < bindsAtom)
		m.put("</mrow>")
		m.storey(e.B)
		m.put("</msup>")
	case sheet.OpNeg:
		m.put(`<mo form="prefix">−</mo>`)
		m.operand(e.A, m.binding(e.A) < bindsProduct)
	case sheet.OpSqrt:
		m.put("<msqrt>")
		m.node(e.A)
		m.put("</msqrt>")
	case sheet.OpAbs:
		m.put(`<mrow><mo form="prefix">|</mo><mrow>`)
		m.node(e.A)
		m.put(`</mrow><mo form="postfix">|</mo></mrow>`)
	default:
		m.function(e)
	}
}

func (m *mathWriter) infix(e *sheet.Expr) {
	m.operand(e.A, m.needsLeft(e))
	m.put("<mo>", operatorSigns[e.Op], "</mo>")
	m.operand(e.B, m.needsRight(e))
}

// storey writes a numerator, a denominator or an exponent. A quotient there takes
// a slash, since two bars of one length would not show which divides which.
func (m *mathWriter) storey(e *sheet.Expr) {
	m.put("<mrow>")
	if e.Op == sheet.OpDiv {
		m.infix(e)
	} else {
		m.node(e)
	}
	m.put("</mrow>")
}

func (m *mathWriter) function(e *sheet.Expr) {
	m.put("<mi>", e.Op.String(), "</mi><mrow><mo>(</mo>")
	for i, operand := range e.Operands() {
		if i > 0 {
			m.put("<mo>", m.separator(), "</mo>")
		}
		m.node(operand)
	}
	if m.digits > 0 && e.A.Leaf() && (e.Op == sheet.OpSin || e.Op == sheet.OpCos || e.Op == sheet.OpTan) {
		m.put("<mtext>°</mtext>")
	}
	m.put("<mo>)</mo></mrow>")
}

func (m *mathWriter) separator() string {
	if m.numbers.Comma {
		return ";"
	}
	return ","
}

func (m *mathWriter) operand(e *sheet.Expr, bracket bool) {
	if !bracket {
		m.node(e)
		return
	}
	m.put("<mrow><mo>(</mo>")
	m.node(e)
	m.put("<mo>)</mo></mrow>")
}

func (m *mathWriter) leaf(e *sheet.Expr) {
	if e.Op == sheet.OpPi || (m.digits == 0 && e.Op != sheet.OpLiteral) {
		m.symbol(e.Symbol)
		return
	}
	m.put("<mn>", m.numbers.Exact(e.Rounded(m.digits)), "</mn>")
}

func (m *mathWriter) symbol(symbol string) {
	base, subscript, has := strings.Cut(html.EscapeString(symbol), "_")
	if has {
		m.put("<msub><mi>", base, "</mi><mtext>", subscript, "</mtext></msub>")
	} else {
		m.put("<mi>", base, "</mi>")
	}
}
