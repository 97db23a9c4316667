package purlin

import "github.com/spancheck/spancheck/calc/sheet"

// tableRatings takes the capacities as typed.
func tableRatings(s *sheet.Sheet) ratings {
	s.Assume("The capacities were read from the maker's table for this profile, system, span, restraint and deflection limit.")
	var r ratings
	r.down = rating{strength: s.Number(capacityDown), service: s.Number(capacitySLS)}
	r.up = rating{strength: s.Number(capacityUp), service: r.down.service}
	r.patterned, r.unloaded = r.down, 1
	if s.Has(span) && s.Has(spans) {
		s.Assume("The diagrams are for one stiffness throughout, with every span loaded. The checks do not use them.")
		r.statics = newStatics(s)
	}
	return r
}

// refuseUnratedSpan keeps a table's capacities from being used at a span that they were not read for.
func refuseUnratedSpan(s *sheet.Sheet) {
	if !s.Has(span) {
		return
	}
	l := s.Number(span).V()
	refuse := func(side string, limit *sheet.Input) {
		s.Refuse(span, sheet.Plain(l)+" mm is "+side+" the "+sheet.Plain(s.Number(limit).V())+" mm of "+limit.Key+
			": read the capacities for this span from the maker's table")
	}
	switch {
	case s.Has(ratedFrom) && s.Has(ratedTo) && s.Number(ratedFrom).V() > s.Number(ratedTo).V():
		s.Refuse(ratedFrom, "is more than "+ratedTo.Key)
	case s.Has(ratedFrom) && l < s.Number(ratedFrom).V():
		refuse("below", ratedFrom)
	case s.Has(ratedTo) && l > s.Number(ratedTo).V():
		refuse("above", ratedTo)
	}
}
