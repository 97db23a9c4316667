package purlin

import "github.com/spancheck/spancheck/calc/sheet"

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
