package tablejob

import (
	"encoding/json"
	"time"

	"github.com/spancheck/spancheck/calc/table"
)

// Stop is the message that ends a helper's job without giving it another.
const Stop = "stop"

const (
	// turn is how long a helper works before it sends what it has and looks for a new job.
	turn = 3 * time.Millisecond
	// stripe is how many cells in a row go to one helper. Neighbours have much in common.
	stripe = 20
)

// Helper works on the last job that it was sent.
type Helper struct {
	// Post sends the page a job's ID and some of its cells, packed.
	Post func(id string, cells []byte)
	// Again asks for an empty message, after any that are waiting.
	Again func()

	id    string
	table *table.Table
	// left counts the cells not yet passed, and of every so many stripes the helper takes the one numbered own.
	left, own, every int
	asked            bool
}

// Handle takes a job, [Stop] or an empty message. With a job, share is two bytes:
// the helper's number from 0, and the number of helpers.
func (h *Helper) Handle(message string, share []byte) {
	if message == "" {
		h.asked = false
		h.work()
	} else {
		h.start(message, share)
	}
	if h.left > 0 && !h.asked {
		h.asked = true
		h.Again()
	}
}

// start says nothing of a job that it cannot do, since the page then does it all.
func (h *Helper) start(message string, share []byte) {
	h.table, h.left = nil, 0
	var job Job
	if message == Stop || len(share) != 2 || share[0] >= share[1] || json.Unmarshal([]byte(message), &job) != nil {
		return
	}
	if t, err := job.Table(); err == nil {
		h.id, h.table, h.left, h.own, h.every = job.ID, t, min(job.Cells, t.Size()), int(share[0]), int(share[1])
	}
}

func (h *Helper) work() {
	var cells []byte
	for until, done := time.Now().Add(turn), 0; h.left > 0; {
		if h.left--; h.left/stripe%h.every != h.own {
			continue
		}
		width := len(h.table.Cols.Headings)
		cells = h.table.Pack(cells, h.left/width, h.left%width)
		// The clock is slow to read in a browser.
		if done++; done%4 == 0 && time.Now().After(until) {
			break
		}
	}
	if cells != nil {
		h.Post(h.id, cells)
	}
}
