package shrink

import "slices"

// WebAssembly has no goto, so the Go compiler wraps each function in a loop
// whose first act is a br_table on a counter, local 0:
//
//	loop  block  block  block  (br_table on the counter)  end  code 0  end  code 1  end  code 2 ...
//
// and it jumps by setting the counter and branching back to the loop. A jump
// forwards can just as well leave the very block that the table would leave.
// That is quicker, and compresses far better.
//
// After each call it also branches out to the function's end, to return 1 if the
// goroutine is being parked. The depth of that branch differs every time, so
// returning 1 on the spot compresses better too.

var (
	// parkingEnd ends a function whose outermost block is there only to return 1.
	parkingEnd = []byte{opUnreachable, opEnd, opI32Const, 1, opEnd}
	parkIf     = decode([]byte{opIf, noResult, opI32Const, 1, opReturn, opEnd})
)

// straighten returns a function's code with those branches replaced. One without a loop has only the second kind.
func straighten(code []instruction) (out []instruction) {
	dispatch, loops := findDispatch(code)
	outermost := slices.IndexFunc(code, instruction.opens)
	parks := outermost >= 0 && code[outermost].op == opBlock && endsWithParking(code[outermost:])
	var open, targets []int // blocks, each named by the index of the instruction that opens it
	for i := 0; i < len(code); i++ {
		switch in := code[i]; {
		case in.opens():
			open = append(open, i)
		case in.op == opEnd && len(open) > 0:
			open = open[:len(open)-1]
		case loops && i == dispatch.table:
			for _, depth := range in.depths() {
				targets = append(targets, open[len(open)-1-depth])
			}
		case parks && in.op == opBrIf && in.operand == len(open)-1 && open[0] == outermost:
			out = append(out, parkIf...)
			continue
		case loops && isJump(code[i:], open, dispatch.loop) && in.operand < len(targets):
			if at := slices.Index(open, targets[in.operand]); at >= 0 {
				out = append(out, withNumber(opBr, len(open)-1-at))
				i += 2
				continue
			}
		}
		out = append(out, code[i])
	}
	return out
}

// endsWithParking reports whether the block that opens the code closes within parkingEnd.
func endsWithParking(code []instruction) bool {
	depth := 0
	for i, in := range code {
		if in.opens() {
			depth++
		} else if in.op == opEnd {
			depth--
		}
		if depth == 0 {
			var rest []byte
			for _, in := range code[i-1:] {
				rest = append(rest, in.bytes...)
			}
			return slices.Equal(rest, parkingEnd)
		}
	}
	return false
}

// isJump reports whether the code starts by setting the counter to a constant and branching to the loop.
func isJump(code []instruction, open []int, loop int) bool {
	if len(code) < 3 || code[0].op != opI32Const || code[0].operand < 0 || code[1].op != opLocalSet || code[1].operand != 0 || code[2].op != opBr {
		return false
	}
	return code[2].operand < len(open) && open[len(open)-1-code[2].operand] == loop
}

// dispatcher is the indices of a function's loop and its br_table.
type dispatcher struct{ loop, table int }

// findDispatch succeeds only if nothing but blocks opens between the loop and
// the table, and the table alone reads the counter, which a direct jump leaves unset.
func findDispatch(code []instruction) (dispatcher, bool) {
	readsCounter := func(in instruction) bool { return in.op == opLocalGet && in.operand == 0 }
	read := slices.IndexFunc(code, readsCounter)
	if read < 0 || code[read+1].op != opBrTable || slices.ContainsFunc(code[read+1:], readsCounter) {
		return dispatcher{}, false
	}
	loop := read - 1
	for loop >= 0 && code[loop].op == opBlock {
		loop--
	}
	if loop < 0 || code[loop].op != opLoop {
		return dispatcher{}, false
	}
	return dispatcher{loop, read + 1}, true
}
