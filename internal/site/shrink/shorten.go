package shrink

import (
	"encoding/binary"
	"math"
	"slices"
)

// shorten replaces runs of instructions by fewer that do the same.
func shorten(code []instruction) (out []instruction) {
	for _, in := range code {
		if in.op == opNop {
			continue
		}
		// Go's pointers have 64 bits and WebAssembly's 32, so a place on the stack is found by way of 64.
		if run := ending(out, opExtend, opI64Const, opI64Add, opWrap); run != nil && run[1].operand >= 0 && run[1].operand <= math.MaxInt16 {
			offset := run[1]
			out = out[:len(out)-len(run)]
			if in.op >= opFirstLoad && in.op <= opLastLoad && in.bytes[2] == 0 {
				// A load's own offset differs only in not wrapping round at 4 GB, which no address does.
				in.bytes = binary.AppendUvarint([]byte{in.op, in.bytes[1]}, uint64(offset.operand))
			} else {
				out = append(out, decode(slices.Concat([]byte{opI32Const}, offset.bytes[1:], []byte{opI32Add}))...)
			}
		}
		out = append(out, in)
		if run := ending(out, opIf, opBr, opEnd); run != nil && run[1].operand > 0 {
			out = append(out[:len(out)-len(run)], withNumber(opBrIf, run[1].operand-1))
		}
	}
	return out
}

// ending returns the code's last instructions if they have the opcodes, and otherwise nil.
func ending(code []instruction, ops ...byte) []instruction {
	last := code[max(len(code)-len(ops), 0):]
	if !slices.EqualFunc(last, ops, func(in instruction, op byte) bool { return in.op == op }) {
		return nil
	}
	return last
}
