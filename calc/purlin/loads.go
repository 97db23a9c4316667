package purlin

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
)

// loads are characteristic line loads at right angles to the cladding, positive towards the purlin.
type loads struct {
	wall                  bool
	actions               combination.Actions
	down, up, exceptional combination.Loads
}

func lineLoads(s *sheet.Sheet) loads {
	const clause = "Lindab §2.1"
	s.Section("Line loads at right angles to the cladding")
	l := loads{wall: s.Choice(function) == "wall", actions: combination.Wind}
	b := s.Step("b", "Loaded width", s.Number(spacing).Over(1000), sheet.M, clause)
	l.down.Wind = s.Step("q_W", "Wind pressure", b.Mul(s.Number(windPressure)), sheet.KNPerM, clause)
	l.up.Wind = s.Step("q_W,up", "Wind suction", b.Mul(s.Number(windSuction).Abs()).Neg(), sheet.KNPerM, clause)
	if l.wall {
		return l
	}

	cos := s.Number(pitch).Cos()
	own, cladding := s.Number(selfWeight), s.Number(claddingWeight)
	onPlan := func(symbol, title string, load sheet.Q) sheet.Q {
		return s.Step(symbol, title, b.Mul(load).Mul(cos.Sq()), sheet.KNPerM, clause)
	}
	s.Assume("Under uplift the purlin and the cladding count in full, and other permanent load not at all.")
	l.down.G = s.Step("q_G", "Permanent load", own.Add(b.Mul(cladding.Add(s.Number(otherDead)))).Mul(cos), sheet.KNPerM, clause)
	l.up.G = s.Step("q_G,min", "Permanent load against uplift", own.Add(b.Mul(cladding)).Mul(cos), sheet.KNPerM, clause)
	l.down.Snow = onPlan("q_S", "Snow", s.Number(snowLoad))
	l.actions |= combination.Snow
	if imposed := s.Number(imposedLoad); imposed.V() > 0 {
		l.down.Roof = onPlan("q_Q", "Imposed load", imposed)
		l.actions |= combination.Roof
	}
	if exceptional := s.Number(exceptionalSnow); exceptional.V() > 0 {
		l.exceptional = l.down
		l.exceptional.Snow = onPlan("q_S,Ad", "Exceptional snow", exceptional)
	}
	return l
}

// fit takes the permanent load out of a wall's combinations: it acts in the plane of the wall.
func (l loads) fit(list ...combination.Combination) []combination.Combination {
	if l.wall {
		for i := range list {
			list[i].G = sheet.N(0)
		}
	}
	return list
}
