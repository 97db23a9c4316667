package shrink

import (
	"encoding/binary"
	"math"
	"slices"
)

// shorten replaces runs of instructions by fewer that do the same.
func shorten(code []instruction) (out []instruction) {
	for _, in := range code {
		out = appendShort(out, in)
	}
	return out
}

// appendShort appends an instruction, and shortens the run that it ends.
func appendShort(out []instruction, in instruction) []instruction {
	out = append(out, in)
	for _, r := range rewrites {
		run := ending(out, r.ops...)
		if run == nil {
			continue
		}
		if shorter, fits := r.shorter(run); fits {
			out = out[:len(out)-len(run)]
			for _, in := range shorter {
				out = appendShort(out, in)
			}
			return out
		}
	}
	if in.op >= opFirstLoad && in.op <= opLastStore {
		return foldOffset(out)
	}
	return out
}

// rewrite gives a new run for one that has the opcodes, if the operands allow it.
type rewrite struct {
	ops     []byte
	shorter func(run []instruction) ([]instruction, bool)
}

var rewrites = []rewrite{
	{[]byte{opLocalSet, opLocalGet}, func(run []instruction) ([]instruction, bool) {
		return []instruction{withNumber(opLocalTee, run[0].operand)}, run[0].operand == run[1].operand
	}},
	{[]byte{opIf, opBr, opEnd}, func(run []instruction) ([]instruction, bool) {
		return []instruction{withNumber(opBrIf, run[1].operand-1)}, run[1].operand > 0
	}},

	// Go's truths and pointers have 64 bits and WebAssembly's 32, so many go from 32 to 64 and back.
	{[]byte{opExtend, opWrap}, func([]instruction) ([]instruction, bool) { return nil, true }},
	{[]byte{opExtend, opI64Eqz}, func([]instruction) ([]instruction, bool) { return []instruction{plain(opI32Eqz)}, true }},
	{[]byte{opI32Eqz, opI32Eqz, opIf}, func(run []instruction) ([]instruction, bool) { return []instruction{run[2]}, true }},
	{[]byte{opI64Const, opWrap}, func(run []instruction) ([]instruction, bool) {
		return []instruction{constant(run[0].operand)}, run[0].operand >= 0 && run[0].operand <= math.MaxInt32
	}},
	{[]byte{opI64Const, opI64Add, opWrap}, func(run []instruction) ([]instruction, bool) {
		return []instruction{run[2], constant(run[0].operand), plain(opI32Add)}, isOffset(run[0])
	}},
}

func isOffset(in instruction) bool { return in.operand >= 0 && in.operand <= math.MaxInt16 }

// foldOffset moves a constant that is added to the address of the last load or store into that
// instruction's own offset. That differs only in not wrapping round at 4 GB, which no address does.
func foldOffset(code []instruction) []instruction {
	last := len(code) - 1
	access, value := code[last], last
	if access.op > opLastLoad {
		if value = startOfValue(code[:last]); value < 0 {
			return code
		}
	}
	sum := ending(code[:value], opI32Const, opI32Add)
	if sum == nil || !isOffset(sum[0]) {
		return code
	}
	access.operand += sum[0].operand
	access.bytes = binary.AppendUvarint([]byte{access.op, access.bytes[1]}, uint64(access.operand))
	code[last] = access
	return slices.Delete(code, value-2, value)
}

// startOfValue finds where the code starts to work out its last value, or gives -1 if that is not plain.
func startOfValue(code []instruction) int {
	for at, in := range slices.Backward(code) {
		switch op := in.op; {
		case op == opLocalGet, op >= opI32Const && op <= opF64Const:
			return at
		case op == opWrap, op == opExtend, op >= opFirstLoad && op <= opLastLoad:
		default:
			return -1
		}
	}
	return -1
}

// ending returns the code's last instructions if they have the opcodes, and otherwise nil.
func ending(code []instruction, ops ...byte) []instruction {
	last := code[max(len(code)-len(ops), 0):]
	if !slices.EqualFunc(last, ops, func(in instruction, op byte) bool { return in.op == op }) {
		return nil
	}
	return last
}
