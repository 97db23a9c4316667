package wind

import (
	"math"
	"strings"

	"github.com/spancheck/spancheck/calc/sheet"
)

// roofOrder lists the roof zones from the corners inwards.
const roofOrder = "FGJHI"

// reaches reports whether a member in the chosen zone can lie in another as the wind turns.
func reaches(chosen, other byte, pitched bool, direction int) bool {
	// All of a slope is in zone H when it faces the wind.
	if other == 'H' && pitched && direction == across {
		return true
	}
	return strings.IndexByte(roofOrder, other) >= strings.IndexByte(roofOrder, chosen)
}

// envelope keeps the coefficients that push and pull the most.
type envelope struct {
	share        sheet.Q
	push, pull   candidate
	seen, listed bool
	rows         [][]sheet.Cell
}

type candidate struct {
	coefficient
	cpe, pitch float64
	direction  int
}

func (e *envelope) add(list []coefficient, chosen byte, pitch float64, direction int) {
	for _, c := range list {
		if !reaches(chosen, c.zone, pitch != 0, direction) {
			continue
		}
		next := candidate{c, c.value(e.share), pitch, direction}
		if !e.seen || next.cpe > e.push.cpe {
			e.push = next
		}
		if !e.seen || next.cpe < e.pull.cpe {
			e.pull = next
		}
		e.seen = true
		if e.listed {
			e.rows = append(e.rows, []sheet.Cell{{Text: letter(c.zone)}, {Text: directionNames[direction]}, {Value: pitch}, {Value: c.ten}, {Value: c.one}, {Value: next.cpe}})
		}
	}
}

func (e *envelope) addRoof(b *building, chosen byte, pitch float64) {
	var room [10]coefficient
	e.add(b.roof(room[:0], pitch, across), chosen, pitch, across)
	if pitch != 0 {
		e.add(b.roof(room[:0], pitch, along), chosen, pitch, along)
	}
}

// OnRoof writes the net pressure and suction on a roof member with the loaded area and its own pitch.
func OnRoof(s *sheet.Sheet, at Spot, area sheet.Q, ownPitch float64) (pressure, suction sheet.Q) {
	b, ok := linkedBuilding(s)
	if !ok {
		return pressure, suction
	}
	s.Section("Wind on the member")
	s.Assume("The wind turns, so the member takes the worst coefficients of its roof zone and of every zone further from the edges.")
	b.placeOnRoof(s, at)
	if b.pitch < 0 {
		s.Warn("Snow drifts into the valley of a troughed roof. For a member there, set snow_position to valley.")
	}
	if ownPitch < leastPitch {
		ownPitch = 0
	}
	differs := ownPitch != math.Abs(b.pitch)
	switch {
	case ownPitch > pitches[len(pitches)-1]:
		s.Refuse(at.ZoneInput, "the roof coefficients end at a pitch of 75°; set wind_zone to typed")
	case differs && b.annex.ownRoofs:
		s.Refuse(at.ZoneInput, "the site's typed UK coefficients are for a roof of another pitch than this member's; make the pitches agree, or set wind_zone to typed")
	}
	if s.Refused() {
		return pressure, suction
	}
	e := envelope{share: areaShare(s, area), listed: s.Recording() && !b.annex.ownRoofs}
	if b.annex.ownRoofs {
		var room [10]coefficient
		list, missing := typedRoof(s, room[:0], b.pitch != 0)
		if missing != nil {
			s.Refuse(missing, "the UK annex has its own roof coefficients, which are not built in; type them into the site, or set wind_zone to typed")
			return pressure, suction
		}
		e.add(list, at.Zone, b.pitch, across)
		return b.onMember(s, b.peak, e.push.coefficient, e.share, true, ""), b.onMember(s, b.peak, e.pull.coefficient, e.share, false, "")
	}
	e.addRoof(&b, at.Zone, b.pitch)
	if differs {
		s.Warn("The member's pitch is not that of the site's roof, so it takes the worse wind of the two pitches.")
		zone := at.Zone
		if b.pitch == 0 && zone != 'F' {
			zone = 'G' // a pitched part on a flat roof has edges and a ridge of its own
		}
		e.addRoof(&b, zone, ownPitch)
	}
	if rows := e.rows; rows != nil {
		s.Table(func() sheet.Table {
			return sheet.Table{Title: "Wind zones that the member can lie in", Columns: []string{"Zone", "Wind", "Pitch, °", "cpe,10", "cpe,1", "cpe"}, Rows: rows}
		})
	}
	return b.onMember(s, b.peak, e.push.coefficient, e.share, true, e.push.where(s)), b.onMember(s, b.peak, e.pull.coefficient, e.share, false, e.pull.where(s))
}

func (c candidate) where(s *sheet.Sheet) string {
	if c.pitch == 0 {
		return " of a flat roof"
	}
	return words(s, ", wind at ", directionNames[c.direction])
}

// placeOnRoof writes where the chosen zone lies, and refuses one that the roof does not have.
func (b *building) placeOnRoof(s *sheet.Sheet, at Spot) {
	if at.Zone == 'F' {
		return
	}
	pitched := b.pitch != 0
	e0, e90 := b.roofScale(s, across).V(), b.roofScale(s, along).V()
	// The room that the zones further out take from the length and from the width.
	ends, sides := e90/5, e0/5
	var where string
	switch at.Zone {
	case 'G':
		ends, sides = 0, 0
		where = "The member stays out of the roof's corners, which are e/4 long and e/10 deep."
	case 'J':
		where = "The member is at least e_0°/10 from the eaves and e_90°/10 from the gables."
	case 'H':
		where = "The member is at least e_0°/10 from the eaves and any ridge, and e_90°/10 from the ends of the roof."
	default:
		ends, sides = e90, e0
		where = "The member is at least e_0°/2 from the sides of the roof and e_90°/2 from its ends."
		if pitched {
			where = "The member is at least e_0°/10 from the eaves and the ridge, and e_90°/2 from the gables."
		}
	}
	if pitched && (at.Zone == 'H' || at.Zone == 'I') {
		sides = 2 * e0 / 5
	}
	switch {
	case at.Zone == 'J' && !pitched:
		s.Refuse(at.ZoneInput, "the site's flat roof has no ridge and so no zone J; choose F, G, H, I or worst")
	case ends >= b.breadth[across].V() || sides >= b.breadth[along].V():
		s.Refuse(at.ZoneInput, "with the wind from every side, no part of the site's roof stays in zone "+letter(at.Zone)+"; choose a zone nearer the edge, or worst")
	}
	s.Assume(where)
}

func (b *building) roofScale(s *sheet.Sheet, direction int) sheet.Q {
	name := directionNames[direction]
	return s.Step(words(s, "e_", name), words(s, "Size of the roof zones, wind at ", name), b.scale(direction, b.roofHeight), sheet.M, "EN 1991-1-4 Figures 7.6, 7.8")
}
