package ridgelight

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
	"github.com/spancheck/spancheck/calc/siteload"
)

// load is snow or wind on one side profile: pressing on the glass is positive.
type load struct {
	pressure sheet.Q // kN/m²
	line     sheet.Q // kN/m, of plan for snow
	across   sheet.Q // kN/m at right angles to the glass
	// vertical is downwards and horizontal towards the ridge, in kN at mid-length.
	vertical, horizontal sheet.Q
}

// pattern is one way in which an action lies on the two sides.
type pattern struct {
	name string
	on   [2]load
}

// patterns are all the ways in which one action is tried.
type patterns struct {
	// list has room past the first n for two pairings found by search.
	list [6]pattern
	n    uint8
}

// add leaves out a pattern that is there already.
func (p *patterns) add(name string, onLeft, onRight load) {
	if _, found := p.find(onLeft.pressure.V(), onRight.pressure.V()); !found {
		p.list[p.n] = pattern{name, [2]load{onLeft, onRight}}
		p.n++
	}
}

// tried is the number of patterns, or 0 if the action is absent.
func (p *patterns) tried() uint8 {
	if _, empty := p.find(0, 0); empty && p.n == 1 {
		return 0
	}
	return p.n
}

func (p *patterns) find(onLeft, onRight float64) (uint8, bool) {
	for i := range p.n {
		if on := &p.list[i].on; on[left].pressure.V() == onLeft && on[right].pressure.V() == onRight {
			return i, true
		}
	}
	return 0, false
}

// outline is the number of an action's patterns, and for each the one that it is seen from behind.
type outline struct {
	n      uint8
	mirror [4]uint8
}

// unmatched stands for the mirror image of a pattern that has none.
const unmatched = 255

func (p *patterns) outline() outline {
	o := outline{n: p.tried()}
	for i := range o.n {
		on := &p.list[i].on
		image, found := p.find(on[right].pressure.V(), on[left].pressure.V())
		if !found {
			image = unmatched
		}
		o.mirror[i] = image
	}
	return o
}

// addSnow adds the balanced case and both unbalanced ones.
func (p *patterns) addSnow(balanced, heavy, light load) {
	p.add("balanced snow", balanced, balanced)
	p.add("more snow on the right", light, heavy)
	p.add("more snow on the left", heavy, light)
}

type loads struct {
	snow, exceptional, wind patterns
	place                   combination.Place
	// pressure and suction are the ends of the range that a site gives.
	pressure, suction load
}

func (l *loads) gather(s *sheet.Sheet, f *frame) {
	if link.Linked(s) {
		l.fromSite(s, f)
		return
	}
	s.Section(loadSection)
	l.snow.add("", f.snowLoad(s, ",L", "Snow, left", s.Number(snowLeft)), f.snowLoad(s, ",R", "Snow, right", s.Number(snowRight)))
	onLeft, onRight := f.windLoad(s, ",L", "Wind, left", s.Number(windLeft)), f.windLoad(s, ",R", "Wind, right", s.Number(windRight))
	l.wind.add("", onLeft, onRight)
	if s.Flag(mirrorWind) {
		l.wind.add("wind mirrored", onRight, onLeft)
	}
	accident := s.Number(exceptionalSnow)
	l.addExceptional(s, f, accident, accident.Times(0.5))
}

func (l *loads) fromSite(s *sheet.Sheet, f *frame) {
	s.Section("Loads from the site")
	area := s.Step("A_m", "Loaded area of one module", s.Number(width).Mul(s.Number(length)).Over(1e6), sheet.M2, "EN 1991-1-4 7.2.1")
	wind := link.Wind(s, siteload.Part{Area: area, Pitch: f.pitch})
	snow := link.Snow(s, f.pitch)
	l.place = link.Place(s)
	if s.Refused() {
		return
	}
	s.Section(loadSection)
	s.Assume("The site's greatest pressure and greatest suction are tried on either side in every pairing. The brackets also meet the worst wind in between.")
	pressure, suction := f.windLoad(s, ",p", "Wind pressure", wind.Pressure), f.windLoad(s, ",s", "Wind suction", wind.Suction)
	l.pressure, l.suction = pressure, suction
	l.wind.add("pressure on both sides", pressure, pressure)
	l.wind.add("suction on both sides", suction, suction)
	l.wind.add("suction left and pressure right", suction, pressure)
	l.wind.add("pressure left and suction right", pressure, suction)
	l.snow.addSnow(f.snowLoad(s, ",b", "Balanced snow", snow.Balanced),
		f.snowLoad(s, ",h", "Unbalanced snow, heavy side", snow.Heavy), f.snowLoad(s, ",l", "Unbalanced snow, light side", snow.Light))
	l.addExceptional(s, f, snow.Exceptional, snow.ExceptionalLight)
}

func (l *loads) addExceptional(s *sheet.Sheet, f *frame, heavy, light sheet.Q) {
	if heavy.V() > 0 {
		full := f.snowLoad(s, ",Ad", "Exceptional snow", heavy)
		l.exceptional.addSnow(full, full, f.snowLoad(s, ",Ad,l", "Exceptional snow, light side", light))
	}
}

const loadSection = "Loads on one side profile"

func (f *frame) snowLoad(s *sheet.Sheet, tag, title string, pressure sheet.Q) load {
	l := load{pressure: pressure}
	l.line = s.Step(join(s, "q_S", tag), title, pressure.Mul(f.width), sheet.KNPerM, clauseExample)
	l.across = s.Step(join(s, "s_p", tag), join(s, title, ", for bending"), l.line.Mul(f.cos), sheet.KNPerM, clauseExample)
	l.vertical = s.Step(join(s, "S_V", tag), join(s, title, ", in all"), l.line.Mul(f.span).Mul(f.cos), sheet.KN, clauseExample)
	return l
}

func (f *frame) windLoad(s *sheet.Sheet, tag, title string, pressure sheet.Q) load {
	l := load{pressure: pressure}
	l.line = s.Step(join(s, "q_W", tag), title, pressure.Mul(f.width), sheet.KNPerM, clauseExample)
	l.across = l.line
	l.vertical = s.Step(join(s, "W_V", tag), join(s, title, ", downwards"), l.line.Mul(f.span).Mul(f.cos), sheet.KN, clauseExample)
	l.horizontal = s.Step(join(s, "W_H", tag), join(s, title, ", towards the ridge"), l.line.Mul(f.span).Mul(f.sin), sheet.KN, clauseExample)
	return l
}

// join builds a symbol or a title only when it will be read.
func join(s *sheet.Sheet, stem, ending string) string {
	if !s.Recording() {
		return stem
	}
	return stem + ending
}
