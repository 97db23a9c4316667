package app

import (
	"path"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/spancheck/spancheck/app/report"
	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/internal/project"
	"github.com/spancheck/spancheck/internal/schedule/wire"
)

const (
	scheduleFiles = ".csv,.tsv,.txt,.xlsx,.xlsm"
	rowsOnScreen  = 100
	// rowsInReply keeps each reply small enough to read without holding up the page.
	rowsInReply = 500
	baseOption  = "base"
)

type scheduleState struct {
	options wire.Options
	baseID  string
	scheduleFile
	// loads counts the files and options tried, and pages the views asked for, so that a late reply is known.
	loads, pages int
}

// scheduleFile is what is known of the file that the worker holds.
type scheduleFile struct {
	name string
	// checkedWith is the options under which it was last read, as JSON. It is empty without a file.
	checkedWith string
	progress    *wire.Progress
	failure     *wire.Failure
	summary     *wire.Summary
	view        wire.View
	page        wire.Page
	report      *report.Schedule
}

// scheduleOptions adds the chosen case's values and the project's site.
func (a *App) scheduleOptions() wire.Options {
	o, p := a.schedule.options, a.project()
	if i := caseIndex(p, a.schedule.baseID); i >= 0 {
		base := p.Sited(p.Cases[i]).Case
		o.Base = &base
	} else {
		o.Site = p.Site
	}
	return o
}

// loadSchedule takes a file's Data, or pasted rows as the Value.
func (a *App) loadSchedule(e Event) {
	if e.Data == nil {
		e.Data = []byte(e.Value)
	}
	a.notice = notice{}
	a.schedule.scheduleFile, a.schedule.options.Sheet = scheduleFile{name: e.Name}, ""
	a.checkSchedule(e.Data)
}

// refreshSchedule checks the rows again when an option, the chosen case or the site has changed.
func (a *App) refreshSchedule() {
	if s := &a.schedule; a.screen == scheduleScreen && s.checkedWith != "" && s.checkedWith != toJSON(a.scheduleOptions()) {
		a.checkSchedule(nil)
	}
}

func (a *App) checkSchedule(data []byte) {
	s, options := &a.schedule, a.scheduleOptions()
	s.loads++
	s.pages++
	load := s.loads
	s.scheduleFile = scheduleFile{name: s.name, checkedWith: toJSON(options), progress: &wire.Progress{}}
	a.ask(wire.Request{Op: wire.OpLoad, Name: s.name, Options: options}, data, func(r wire.Reply, _ []byte) {
		if load != s.loads {
			return
		}
		if s.progress, s.failure, s.summary = r.Progress, r.Failure, r.Summary; s.summary != nil {
			a.showRows(0)
		}
	})
}

// askSchedule is ask for a request about the present schedule. A failure becomes a notice.
func (a *App) askSchedule(r wire.Request, answer func(wire.Reply, []byte)) {
	load := a.schedule.loads
	a.ask(r, nil, func(reply wire.Reply, data []byte) {
		switch {
		case load != a.schedule.loads || reply.Progress != nil:
		case reply.Failure != nil:
			a.schedule.progress = nil
			a.warn(reply.Failure.Message)
		default:
			answer(reply, data)
		}
	})
}

func (a *App) showRows(offset int) {
	s := &a.schedule
	s.pages++
	page := s.pages
	a.askSchedule(wire.Request{Op: wire.OpPage, View: s.view, Offset: offset, Limit: rowsOnScreen}, func(r wire.Reply, _ []byte) {
		if page == s.pages {
			s.page = *r.Page
		}
	})
}

func (a *App) setScheduleOption(e Event) {
	s := &a.schedule
	switch wire.Option(e.Arg) {
	case wire.OptionCalculator:
		s.options.Calculator = e.Value
	case wire.OptionSheet:
		s.options.Sheet = e.Value
	case wire.OptionDecimal:
		s.options.Decimal = e.Value
	case wire.OptionEncoding:
		s.options.Encoding = e.Value
	case baseOption:
		s.baseID = e.Value
	}
}

// sortSchedule takes the order as Arg, and a column's index as Value. A second click reverses it.
func (a *App) sortSchedule(e Event) {
	v := &a.schedule.view
	sort := wire.Sort(e.Arg)
	column, _ := strconv.Atoi(e.Value) // other orders have none
	worstFirst := sort == wire.ByUtilisation || sort == wire.ByVerdict
	if v.Sort == sort && v.Column == column {
		v.Descending = !v.Descending
	} else {
		v.Sort, v.Column, v.Descending = sort, column, worstFirst
	}
	a.showRows(0)
}

func (a *App) filterSchedule(e Event) {
	a.schedule.view.Verdict = sheet.Verdict(e.Arg)
	a.showRows(0)
}

func (a *App) searchSchedule(e Event) {
	a.schedule.view.Search = e.Value
	a.showRows(0)
}

func (a *App) pageSchedule(e Event) {
	if offset, err := strconv.Atoi(e.Arg); err == nil {
		a.showRows(offset)
	}
}

func (a *App) openScheduleRow(e Event) {
	index, _ := strconv.Atoi(e.Arg) // the page wrote it
	a.askSchedule(wire.Request{Op: wire.OpCase, Index: index}, func(r wire.Reply, _ []byte) {
		if calc.Find(r.Opened.Case.Calculator) != nil {
			a.openAsNew(project.Case{Case: r.Opened.Case}, false)
		}
		if r.Opened.Row.Error != "" {
			a.warn(r.Opened.Row.Error)
		}
	})
}

func (a *App) downloadReply(r wire.Reply, data []byte) {
	a.notice = notice{}
	a.host.Download(r.File.Name, r.File.Type, data)
}

func (a *App) exportSchedule(e Event) {
	a.inform(words.Writing)
	a.askSchedule(wire.Request{Op: wire.OpExport, Format: wire.Format(e.Arg), Comma: a.numbers().Comma}, a.downloadReply)
}

// saveScheduleTemplate takes the format as Arg and the calculator as Value.
func (a *App) saveScheduleTemplate(e Event) {
	a.inform(words.Writing)
	a.askSchedule(wire.Request{Op: wire.OpTemplate, Options: wire.Options{Calculator: e.Value}, Format: wire.Format(e.Arg), Comma: a.numbers().Comma}, a.downloadReply)
}

// reportSchedule fetches the worst row and then all rows, and prints or saves their report as Arg says.
func (a *App) reportSchedule(e Event) {
	s := &a.schedule
	gathered := &report.Schedule{Summary: *s.summary, Base: a.scheduleOptions().Base}
	var fetch func()
	fetch = func() {
		if done, total := len(gathered.Rows), gathered.Summary.Counts.Rows; done < total {
			s.progress = &wire.Progress{Done: done, Total: total}
			a.askSchedule(wire.Request{Op: wire.OpPage, Offset: done, Limit: rowsInReply}, func(r wire.Reply, _ []byte) {
				gathered.Rows = append(gathered.Rows, r.Page.Rows...)
				fetch()
			})
			return
		}
		if s.progress, s.report = nil, gathered; e.Arg == "print" {
			a.host.Print()
			return
		}
		a.downloadHTML(strings.TrimSuffix(s.name, path.Ext(s.name))+" "+words.ReportTab, gathered.File(a.reportOptions()))
	}
	a.askSchedule(wire.Request{Op: wire.OpWorst}, func(r wire.Reply, _ []byte) {
		gathered.Worst = r.Opened
		fetch()
	})
}

func (a *App) schedulePaper(o report.Options) g.Node {
	if a.schedule.report == nil {
		return nil
	}
	return a.schedule.report.Sheets(o)
}
