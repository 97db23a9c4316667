package app

import (
	"encoding/json"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

// worker holds the requests that the schedule worker has not answered yet.
type worker struct {
	lastID  int
	waiting map[int]func(wire.Reply, []byte)
}

// ask sends a request. Its answer is called for each progress report, and last for the reply.
func (a *App) ask(r wire.Request, data []byte, answer func(wire.Reply, []byte)) {
	w := &a.worker
	if w.waiting == nil {
		w.waiting = map[int]func(wire.Reply, []byte){}
	}
	w.lastID++
	r.ID, w.waiting[w.lastID] = w.lastID, answer
	a.host.Post(toJSON(r), data)
}

func (a *App) workerReply(e Event) {
	var r wire.Reply
	if err := json.Unmarshal([]byte(e.Value), &r); err != nil {
		a.workerDied(Event{Value: err.Error()})
		return
	}
	if answer := a.worker.waiting[r.ID]; answer != nil {
		if r.Progress == nil {
			delete(a.worker.waiting, r.ID)
		}
		answer(r, e.Data)
	}
}

func (a *App) workerDied(e Event) {
	a.cancelSchedule(e)
	a.warn(words.Fill(words.WorkerStopped, e.Value))
}

// cancelSchedule ends the worker, and with it the schedule that it holds.
func (a *App) cancelSchedule(Event) {
	a.host.StopWorker()
	a.worker.waiting = nil
	a.schedule.scheduleFile = scheduleFile{}
}
