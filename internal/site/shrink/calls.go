package shrink

import "slices"

// Go keeps its stack pointer in a global, which every call writes four times and reads twice, and
// a function returns only whether its goroutine is being parked. Here the pointer is handed to the
// function as a second argument, and comes back as its result, plus 1 for parking. The global is
// brought up to date only for the few functions that are not called in Go's way, and for JavaScript.

const (
	// goType is the index of the type that all functions have which are called in Go's way.
	goType = 0
	// stackGlobal is the stack pointer, and stackLocal the copy of it in each such function.
	stackGlobal = 0
	stackLocal  = 1
)

var (
	oldGoType = []byte{0x60, 1, typeI32, 1, typeI32}
	newGoType = []byte{0x60, 2, typeI32, typeI32, 1, typeI32}

	getLocal, setLocal, teeLocal = withNumber(opLocalGet, stackLocal), withNumber(opLocalSet, stackLocal), withNumber(opLocalTee, stackLocal)
	getGlobal, setGlobal         = withNumber(opGlobalGet, stackGlobal), withNumber(opGlobalSet, stackGlobal)
	// reload starts each of Go's functions, and follows each call in it.
	reload  = encode([]instruction{getGlobal, setLocal})
	parking = []instruction{constant(1), plain(opI32And)}
)

// callsGo reports whether the instruction is a call in Go's way. isGo tells that for each function.
func callsGo(in instruction, isGo []bool) bool {
	return (in.op == opCall && isGo[in.operand]) || (in.op == opCallIndirect && in.operand == goType)
}

// skipReload takes off the code the two instructions that it must start with.
func skipReload(code []instruction) []instruction {
	if !slices.Equal(encode(code[:2]), reload) {
		panic(errUnknownLayout)
	}
	return code[2:]
}

// passStack rewrites one of Go's functions.
func passStack(code []instruction, isGo []bool) (out []instruction) {
	for len(code) > 0 {
		in := code[0]
		code = code[1:]
		switch {
		case callsGo(in, isGo):
			out, code = call(out, getLocal, in), skipReload(code)
			if code[0].op == opReturn {
				out, code = append(out, code[0]), code[1:]
			} else {
				out = append(append(out, teeLocal), parking...)
			}
		case in.op == opCall:
			out = append(out, getLocal, setGlobal, in)
		case in.is(opGlobalSet, stackGlobal):
			out = append(cutLast(out, opLocalTee, stackLocal), setLocal)
		case in.op == opParkIf:
			out = append(out, opening(opIf), getLocal, plain(opReturn), plain(opEnd))
		case in.op == opReturn && out[len(out)-1].is(opI32Const, 0):
			out = append(out[:len(out)-1], getLocal, in)
		case in.op == opReturn:
			out = append(out, getLocal, plain(opI32Or), in)
		default:
			out = append(out, in)
		}
	}
	return out
}

// lendStack rewrites a function that is not one of Go's, and so goes on using the global.
func lendStack(code []instruction, isGo []bool) (out []instruction) {
	for _, in := range code {
		if !callsGo(in, isGo) {
			out = append(out, in)
			continue
		}
		out = slices.Concat(call(out, getGlobal, in), []instruction{setGlobal, getGlobal}, parking,
			[]instruction{getGlobal, constant(^1), plain(opI32And), setGlobal})
	}
	return out
}

// call appends a call with the stack pointer as its last argument. For an indirect call that goes
// before the function's index, which Go's functions hold in the counter.
func call(out []instruction, stack, in instruction) []instruction {
	if in.op == opCall {
		return append(out, stack, in)
	}
	if stack.op == opLocalGet {
		return append(cutLast(out, opLocalGet, counter), stack, withNumber(opLocalGet, counter), in)
	}
	// The loop that resumes goroutines has no locals. It reads the index from the stack in four instructions.
	index := ending(out, opGlobalGet, opI32Const, opI32Sub, opFirstLoad)
	return slices.Concat(out[:len(out)-4], []instruction{stack}, index[:4], []instruction{in})
}

// cutLast takes off the code the instruction that it must end with.
func cutLast(code []instruction, op byte, operand int) []instruction {
	if !code[len(code)-1].is(op, operand) {
		panic(errUnknownLayout)
	}
	return code[:len(code)-1]
}
