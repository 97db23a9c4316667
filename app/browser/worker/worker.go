//go:build js && wasm

// Package worker passes messages between a Web Worker's Go program and the page.
// A message is {json: string, bytes?: Uint8Array} in both directions.
package worker

import (
	"sync"
	"syscall/js"
)

// Inside reports whether the program runs in a Web Worker.
func Inside() bool { return js.Global().Get("spancheckAgain").Truthy() }

// Again asks for an empty message, which comes after any that the page has sent.
func Again() { js.Global().Call("spancheckAgain") }

// Serve hands each message to handle, in the order of arrival. It never returns.
// Data is nil for a message without bytes.
func Serve(handle func(message string, data []byte)) {
	var (
		lock    sync.Mutex
		waiting []js.Value
	)
	arrived := make(chan struct{}, 1)
	// A callback must not block, so it only queues the message.
	js.Global().Set("spancheckWorker", js.FuncOf(func(_ js.Value, args []js.Value) any {
		lock.Lock()
		defer lock.Unlock()
		waiting = append(waiting, args...)
		select {
		case arrived <- struct{}{}:
		default:
		}
		return nil
	}))
	for range arrived {
		lock.Lock()
		messages := waiting
		waiting = nil
		lock.Unlock()
		for _, m := range messages {
			handle(m.Get("json").String(), bytesOf(m.Get("bytes")))
		}
	}
}

func bytesOf(array js.Value) []byte {
	if !array.Truthy() {
		return nil
	}
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// Post sends a message to the page, with a file's bytes unless they are nil.
func Post(message string, file []byte) {
	global := js.Global()
	out, transfer := global.Get("Object").New(), global.Get("Array").New()
	out.Set("json", message)
	if file != nil {
		array := global.Get("Uint8Array").New(len(file))
		js.CopyBytesToJS(array, file)
		out.Set("bytes", array)
		transfer.Call("push", array.Get("buffer"))
	}
	global.Call("postMessage", out, transfer)
}
