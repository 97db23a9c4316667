// Package app is the user interface: events in, HTML out. It reaches the
// browser only through a [Host], so it runs and is tested natively.
package app

import (
	"encoding/json"
	"math/rand/v2"
	"strconv"
	"time"

	"github.com/spancheck/spancheck/app/store"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/internal/project"
)

// Host is what the app asks of the browser.
type Host interface {
	// Show applies a frame's changes to the page.
	Show(Update)
	// Navigate sets the address's fragment, in place of the current one if replace is true.
	Navigate(fragment string, replace bool)
	// Wake asks for a "tick" event after the next paint and the delay. It cancels any earlier request.
	Wake(delay time.Duration)
	Download(name, mediaType string, data []byte)
	Copy(text string)
	Print()
	// Persist asks the browser not to evict the storage.
	Persist()
	// Keep holds a text across a restart of the program.
	Keep(text string)
	// Post sends a message to the schedule worker, which it starts if need be. StopWorker ends it.
	Post(message string, data []byte)
	StopWorker()
	// Report hands an embed's result and case, as JSON, to the embedding page.
	Report(result, checked string)
}

// Start is how the page was opened.
type Start struct {
	// Address is the page's URL without its fragment.
	Address, Fragment string
	// Kept is the last text given to [Host.Keep].
	Kept     string
	Embedded bool
	// Comma is true where the browser's language writes a decimal comma.
	Comma bool
}

// Event is something that the user or the browser did.
type Event struct {
	Action string
	// Arg is the element's data-arg, Name its name or that of a file, and Value its value.
	Arg, Name, Value string
	Data             []byte
}

// App is the state of one page.
type App struct {
	host  Host
	start Start
	store *store.Store
	frame

	screen    screen
	projectID string
	open      openCase
	results   map[string]remembered // by case id, for lists
	notice    notice
	embed     *embedding
	schedule  scheduleState
	worker    worker
	sharing   sharing
	printing  bool
	focus     string
	persisted bool
	drawnAt   time.Time
}

// New starts the app and shows its first frame. An embed passes a nil storage.
func New(host Host, storage store.Storage, start Start) *App {
	var unsaved store.Entries
	_ = json.Unmarshal([]byte(start.Kept), &unsaved) // there is none on a first start
	a := &App{host: host, start: start, store: store.Open(storage, unsaved)}
	a.projectID = a.store.Setting(settingProject)
	if start.Embedded {
		a.embed = &embedding{}
	} else {
		a.route(start.Fragment)
	}
	a.finish()
	return a
}

// Handle acts on an event and shows the outcome.
func (a *App) Handle(e Event) {
	act := actions[e.Action]
	if act == nil {
		return
	}
	onlyTable := (e.Action == "tick" || e.Action == "table-set") && !a.open.advice.pending()
	view := a.open.table.view
	act(a, e)
	switch {
	case e.Action == "table-cells", e.Action == "table-view" && a.open.table.view == view:
		// There is nothing to draw.
	case onlyTable && a.tableCanWait():
		a.host.Wake(0)
	default:
		a.finish()
	}
}

// Saved reports whether every edit has reached the storage.
func (a *App) Saved() bool { return len(a.store.Unsaved()) == 0 }

func (a *App) finish() {
	a.refreshCase()
	a.refreshTable()
	a.refreshSchedule()
	update := a.draw(a.page)
	update.Theme, update.Focus = a.store.Setting(settingTheme), a.focus
	update.Title, update.RunningTitle = a.titles()
	update.Place, update.Tab = string(a.screen)+strconv.Itoa(a.open.opened), a.open.tab
	update.Unsaved = a.embed == nil && !a.Saved()
	a.focus, a.drawnAt = "", time.Now()
	a.host.Show(update)
	a.host.Keep(toJSON(a.store.Unsaved()))
	switch {
	case a.open.busy():
		a.host.Wake(0)
	case a.behind:
		a.host.Wake(a.catchUpDelay())
	}
}

// tick does a slice of the work that must not hold up typing.
func (a *App) tick(Event) {
	switch run := a.sharing.run; {
	case !a.open.busy():
		a.catchUp()
	case run != nil && run == a.open.table.shown:
		a.open.work(time.Now().Add(sharedSlice))
	default:
		a.open.work(time.Now().Add(slice))
	}
}

const (
	// slice is how long background work runs before input gets a turn.
	slice = 12 * time.Millisecond
	// sharedSlice is shorter, so that little is worked out again which a helper has already sent.
	sharedSlice = 3 * time.Millisecond
	// progressInterval is how often a table's progress is drawn, which costs as much as many cells.
	progressInterval = 150 * time.Millisecond
)

// firstProject is the same in every tab, so that tabs opened before any work was saved share a project.
const firstProject = "0"

// project returns the open project, which is empty and unsaved on a first visit.
func (a *App) project() project.Project {
	if p := a.store.Project(a.projectID); p.ID != "" {
		return p
	}
	if n := len(a.store.Projects); n > 0 {
		return a.store.Projects[n-1]
	}
	return project.Project{ID: firstProject}
}

func (a *App) save(p project.Project, tag string) {
	a.store.Update(p, tag)
	a.projectID = p.ID
	a.store.SetSetting(settingProject, p.ID)
	if !a.persisted && a.embed == nil {
		a.persisted = true
		a.host.Persist()
	}
}

func (a *App) numbers() words.Numbers {
	mark := a.store.Setting(settingDecimal)
	return words.Numbers{Comma: mark == "comma" || (mark == "" && a.start.Comma)}
}

// newID sorts by age, and differs between tabs.
func newID() string {
	const digits = 36 * 36 * 36 * 36 * 36 * 36
	return strconv.FormatInt(time.Now().UnixMilli(), 36) + strconv.FormatInt(rand.Int64N(digits), 36)
}

func toJSON[T any](v T) string {
	data, _ := json.Marshal(v) //nolint:errchkjson // The app's own types always marshal.
	return string(data)
}
