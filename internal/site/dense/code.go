package dense

import (
	"bytes"
	"encoding/binary"
)

// Opcodes of WebAssembly. A pair that is named First and Last bounds a range.
const (
	opBlock         = 0x02
	opIf            = 0x04
	opEnd           = 0x0b
	opBr            = 0x0c
	opBrIf          = 0x0d
	opBrTable       = 0x0e
	opCall          = 0x10
	opCallIndirect  = 0x11
	opVariableFirst = 0x20
	opVariableLast  = 0x24
	opMemoryFirst   = 0x28
	opMemoryLast    = 0x3e
	opMemorySize    = 0x3f
	opMemoryGrow    = 0x40
	opI32Const      = 0x41
	opI64Const      = 0x42
	opF32Const      = 0x43
	opF64Const      = 0x44
	opPlainLast     = 0xc4
	opExtended      = 0xfc
)

// Opcodes of the dense form alone.
const (
	// opOuterBr and the next are branches whose label counts from the outermost block.
	opOuterBr = 0xe0
	// opReturnAddress is an i64.const that points into the function itself.
	opReturnAddress = 0xe2
	// opJump is the i32.const that starts a jump: the resume point to go to.
	opJump = 0xe3
	// opAddress is an i64.const in the range of static data.
	opAddress = 0xe4
)

const (
	// firstFunction is what Go adds to a function's index in the high bits of a code address.
	firstFunction = 0x1000
	// noOffset is set in the alignment of a load or store whose offset is 0.
	noOffset = 4
)

// jumpTail follows the i32.const of a jump: local.set 0, then br.
var jumpTail = []byte{0x21, 0, opBr}

// coder splits function bodies into streams.
//
// Go starts each function with a br_table from resume points to nested blocks.
// Following the blocks as they close tells the current resume point, and return
// addresses and most jumps lie close to it.
type coder struct {
	reader
	operations, sizes, tables, jumps, returns, addresses, offsets, narrow, wide, calls, floats []byte

	depth      int
	table      []int
	tableDepth int
	point      int
}

func (c *coder) function(index int) {
	size := c.number()
	c.sizes = append(c.sizes, size...)
	start, end := c.at, c.at+unsigned(size)
	for locals := c.unsigned(); locals > 0 && !c.failed; locals-- {
		c.number()
		c.next()
	}
	c.emit(c.data[start:c.at]...)
	c.depth, c.table, c.point = 0, nil, 0
	for c.at < end && !c.failed {
		c.instruction(index)
	}
	c.failed = c.failed || c.at != end
}

func (c *coder) emit(b ...byte) { c.operations = append(c.operations, b...) }

func (c *coder) instruction(function int) {
	start := c.at
	switch op := c.next(); {
	case op == opBr || op == opBrIf:
		label := c.unsigned()
		if outer := c.depth - label; label > 0 && outer >= 0 && outer <= 2 {
			c.emit(opOuterBr+op-opBr, byte(outer))
			return
		}
	case op == opBrTable:
		c.branchTable()
		return
	case op >= opMemoryFirst && op <= opMemoryLast:
		c.memoryAccess(op)
		return
	case op == opI32Const || op == opI64Const:
		c.constant(op, function)
		return
	case op == opCall:
		c.emit(op)
		c.calls = append(c.calls, c.number()...)
		return
	case op == opF32Const || op == opF64Const:
		c.emit(op)
		c.floats = append(c.floats, c.take(4<<(op-opF32Const))...)
		return
	default:
		c.pass(op)
	}
	c.emit(c.data[start:c.at]...)
}

// pass reads the rest of an instruction that is stored as it is.
func (c *coder) pass(op byte) {
	switch {
	case op >= opBlock && op <= opIf:
		c.number()
		c.depth++
	case op == opEnd:
		c.depth--
		for c.point < len(c.table)-1 && c.table[c.point] < c.tableDepth-c.depth {
			c.point++
		}
	case op == opMemorySize || op == opMemoryGrow || (op >= opVariableFirst && op <= opVariableLast):
		c.number()
	case op == opCallIndirect:
		c.number()
		c.number()
	case op == opExtended:
		// Conversions take no operand, memory.copy takes two and memory.fill one.
		switch kind := c.next(); {
		case kind == 10 || kind == 11:
			c.take(12 - int(kind))
		case kind > 7:
			c.failed = true
		}
	case op > opPlainLast:
		c.failed = true
	}
}

func (c *coder) branchTable() {
	count := c.number()
	c.emit(opBrTable)
	c.tables = append(c.tables, count...)
	var labels []int
	last := 0
	for n := unsigned(count); n >= 0 && !c.failed; n-- {
		label := c.unsigned()
		c.tables = binary.AppendVarint(c.tables, int64(label-last))
		labels, last = append(labels, label), label
	}
	if c.table == nil {
		c.table, c.tableDepth = labels, c.depth
	}
}

func (c *coder) memoryAccess(op byte) {
	alignment, offset := c.next(), c.number()
	c.failed = c.failed || alignment >= noOffset
	if bytes.Equal(offset, []byte{0}) {
		c.emit(op, alignment|noOffset)
		return
	}
	c.emit(op, alignment)
	c.offsets = append(c.offsets, offset...)
}

func (c *coder) constant(op byte, function int) {
	number := c.number()
	switch value := positive(number); {
	case op == opI32Const && value >= 0 && bytes.HasPrefix(c.data[c.at:], jumpTail):
		c.emit(opJump)
		c.jumps = binary.AppendVarint(c.jumps, int64(value-c.point))
	case op == opI32Const:
		c.emit(op)
		c.narrow = append(c.narrow, number...)
	case value>>16 == firstFunction+function:
		c.emit(opReturnAddress)
		c.returns = binary.AppendVarint(c.returns, int64(value&0xffff-c.point))
	case value >= 1<<16 && value < 1<<24:
		c.emit(opAddress)
		c.addresses = append(c.addresses, byte(value>>16), byte(value>>8), byte(value))
	default:
		c.emit(op)
		c.wide = append(c.wide, number...)
	}
}
