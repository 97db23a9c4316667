package report

import (
	"html"
	"strings"
	"unicode/utf8"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc/sheet"
)

// widest is the width, in characters, of the longest piece of a formula that stays on one line.
// Browsers do not break MathML, so a longer formula is written as several pieces that wrap.
const widest = 44

// printedTolerance is how closely the printed numbers must give a step's value.
// It is below the rounding of that value, so a checker's calculator agrees with the page.
const printedTolerance = 1e-4

// mathWriter writes formulas as MathML.
type mathWriter struct {
	strings.Builder
	numbers words.Numbers
	digits  int    // 0 writes symbols
	lead    string // the operator with which the next piece starts
}

// step writes symbol = formula = numbers put in = result.
func (m *mathWriter) step(st sheet.Step) {
	m.open()
	m.symbol(st.Symbol)
	m.close()
	if st.Expr != nil {
		m.digits = 0
		m.side("formula", st.Expr)
		if !st.Expr.Leaf() {
			m.digits = st.Expr.Digits(st.Value, printedTolerance)
			m.side("numbers", st.Expr)
		}
	}
	m.put(`<span class="answer">`)
	m.lead = "="
	m.open()
	if st.Check != "" {
		m.put("<mn>", m.numbers.Percent(st.Value), "</mn>")
	} else {
		m.put("<mn>", m.numbers.Shown(st.Value, sheet.None), "</mn>")
	}
	if st.Unit != "" {
		m.put("<mtext>", html.EscapeString(sheet.WithUnit("", st.Unit)), "</mtext>")
	}
	m.close()
	m.put("</span>")
}

func (m *mathWriter) side(class string, e *sheet.Expr) {
	m.put(`<span class="`, class, `">`)
	m.lead = "="
	m.pieces(e)
	m.put("</span>")
}

// pieces writes e as one piece if it fits on a line, and otherwise breaks it at its top operator.
func (m *mathWriter) pieces(e *sheet.Expr) {
	if e.Leaf() || m.width(e) <= widest {
		m.open()
		m.node(e)
		m.close()
		return
	}
	switch e.Op {
	case sheet.OpAdd, sheet.OpSub, sheet.OpMul, sheet.OpDiv:
		m.bracketedPieces(e.A, m.needsLeft(e), "")
		m.lead = operatorSigns[e.Op]
		m.bracketedPieces(e.B, m.needsRight(e), "")
	case sheet.OpPow:
		m.sign("(")
		m.pieces(e.A)
		m.open()
		m.put(`<msup><mo stretchy="false">)</mo><mrow>`)
		m.node(e.B)
		m.put("</mrow></msup>")
		m.close()
	case sheet.OpNeg:
		m.bracketedPieces(e.A, true, "<mo>−</mo>")
	default:
		m.open()
		m.put("<mi>", e.Op.String(), `</mi><mo stretchy="false">(</mo>`)
		m.close()
		for i, operand := range e.Operands() {
			if i > 0 {
				m.sign(m.separator())
			}
			m.pieces(operand)
		}
		m.sign(")")
	}
}

func (m *mathWriter) bracketedPieces(e *sheet.Expr, bracket bool, before string) {
	switch {
	case !bracket:
		m.pieces(e)
	case m.width(e) <= widest:
		m.open()
		m.put(before)
		m.operand(e, true)
		m.close()
	default:
		m.open()
		m.put(before, `<mo stretchy="false">(</mo>`)
		m.close()
		m.pieces(e)
		m.sign(")")
	}
}

func (m *mathWriter) sign(text string) {
	m.open()
	m.put(`<mo stretchy="false">`, text, "</mo>")
	m.close()
}

func (m *mathWriter) open() {
	m.put(`<math displaystyle="true">`)
	if m.lead != "" {
		m.put(`<mo form="infix">`, m.lead, "</mo>")
		m.lead = ""
	}
}

func (m *mathWriter) close() { m.put("</math>") }

func (m *mathWriter) put(parts ...string) {
	for _, part := range parts {
		m.WriteString(part)
	}
}

// width estimates how many characters wide e is set.
func (m *mathWriter) width(e *sheet.Expr) int {
	switch {
	case e.Leaf() && (m.digits > 0 || e.Op == sheet.OpLiteral):
		if e.Value < 0 {
			return len(sheet.Plain(e.Rounded(m.digits))) + 3 // its sign is wide, and it is bracketed
		}
		return len(sheet.Plain(e.Rounded(m.digits)))
	case e.Leaf():
		return 1 + utf8.RuneCountInString(e.Symbol)*2/3
	case e.Op == sheet.OpDiv:
		return max(m.storeyWidth(e.A), m.storeyWidth(e.B)) + 1
	case e.Op == sheet.OpPow:
		return m.width(e.A) + m.width(e.B)
	case e.B == nil:
		return m.width(e.A) + 4
	}
	return m.width(e.A) + m.width(e.B) + 2
}

func (m *mathWriter) storeyWidth(e *sheet.Expr) int {
	if e.Op == sheet.OpDiv {
		return m.width(e.A) + m.width(e.B) + 3
	}
	return m.width(e)
}
