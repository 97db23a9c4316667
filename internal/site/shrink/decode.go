package shrink

import "encoding/binary"

// Opcodes of the WebAssembly core specification.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opLastLoad     = 0x35
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opI32Eqz       = 0x45
	opI64Eqz       = 0x50
	opI32Sub       = 0x6b
	opI32And       = 0x71
	opI32Or        = 0x72
	opI32Add       = 0x6a
	opI64Add       = 0x7c
	opWrap         = 0xa7
	opExtend       = 0xad // of an unsigned i32
	opLastNumeric  = 0xc4
	opPrefix       = 0xfc

	noResult = 0x40
	typeI32  = 0x7f

	lastTruncation = 7
	memoryCopy     = 10
	memoryFill     = 11
)

type instruction struct {
	op byte
	// operand is the first one, where that is a whole number. Of a load or store it is the offset.
	operand int
	bytes   []byte
}

func (in instruction) opens() bool { return in.op >= opBlock && in.op <= opIf }

func (in instruction) is(op byte, operand int) bool { return in.op == op && in.operand == operand }

func plain(op byte) instruction { return instruction{op: op, bytes: []byte{op}} }

func opening(op byte) instruction { return withNumber(op, noResult) }

// constant makes an i32.const. Its operand is signed LEB128, in which bit 6 of the last byte is the sign.
func constant(v int) instruction {
	in := instruction{opI32Const, v, []byte{opI32Const}}
	for ; v < -0x40 || v >= 0x40; v >>= 7 {
		in.bytes = append(in.bytes, byte(v)|0x80)
	}
	in.bytes = append(in.bytes, byte(v)&0x7f)
	return in
}

func encode(code []instruction) (out []byte) {
	for _, in := range code {
		out = append(out, in.bytes...)
	}
	return out
}

// withNumber makes an instruction whose operand is unsigned.
func withNumber(op byte, operand int) instruction {
	return instruction{op, operand, binary.AppendUvarint([]byte{op}, uint64(operand))}
}

// decode panics at an opcode that the Go compiler is not known to write, since it cannot tell where that ends.
func decode(r reader) []instruction {
	var code []instruction
	for len(r) > 0 {
		start := r
		in := instruction{op: r.take(1)[0]}
		switch op := in.op; {
		case op < opBlock, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect, op > opF64Const && op <= opLastNumeric:
		case op <= opIf, op == opBr, op == opBrIf, op == opCall, op >= opLocalGet && op <= opGlobalSet, op >= opMemorySize && op < opI32Const:
			in.operand = r.number()
		case op == opI32Const, op == opI64Const:
			in.operand = r.signed()
		case op == opCallIndirect:
			in.operand = r.number()
			r.number()
		case op >= opFirstLoad && op <= opLastStore:
			r.number()
			in.operand = r.number()
		case op == opBrTable:
			r.skipNumbers(r.number() + 1)
		case op == opF32Const:
			r.take(4)
		case op == opF64Const:
			r.take(8)
		case op == opPrefix:
			r.skipNumbers(prefixedOperands(r.number()))
		default:
			panic(errUnknownLayout)
		}
		in.bytes = start[:len(start)-len(r)]
		code = append(code, in)
	}
	return code
}

func prefixedOperands(op int) int {
	switch {
	case op <= lastTruncation:
		return 0
	case op == memoryCopy:
		return 2
	case op == memoryFill:
		return 1
	}
	panic(errUnknownLayout)
}

// depths lists a br_table's targets, with its default last.
func (in instruction) depths() []int {
	r := reader(in.bytes[1:])
	depths := make([]int, r.number()+1)
	for i := range depths {
		depths[i] = r.number()
	}
	return depths
}

type reader []byte

func (r *reader) take(n int) []byte {
	taken := (*r)[:n:len(*r)]
	*r = (*r)[n:]
	return taken
}

// number reads unsigned LEB128.
func (r *reader) number() int {
	v, _ := r.leb()
	return v
}

// signed reads signed LEB128.
func (r *reader) signed() int {
	v, bits := r.leb()
	unused := max(64-bits, 0)
	return v << unused >> unused
}

func (r *reader) leb() (v, bits int) {
	for more := true; more; bits += 7 {
		b := r.take(1)[0]
		v, more = v|int(b&0x7f)<<bits, b >= 0x80
	}
	return v, bits
}

func (r *reader) skipNumbers(n int) {
	for range n {
		r.number()
	}
}
