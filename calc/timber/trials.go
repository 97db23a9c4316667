package timber

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
)

// trial is a combination with the loads that it takes.
type trial struct {
	combination.Combination
	loads *resolved
	name  string // found when first asked for, as many checks share it
}

// trials have room for the longest list: 6.10a and 6.10b with every action, and exceptional snow.
type trials struct {
	list [10]trial
	n    int
}

func (t *trials) add(loads *resolved, list ...combination.Combination) {
	for _, c := range list {
		t.list[t.n] = trial{Combination: c, loads: loads}
		t.n++
	}
}

func (t *trials) name(i int) string {
	c := &t.list[i]
	if c.name == "" {
		c.name = c.Name()
		if c.Actions&combination.Wind != 0 && c.loads != nil && c.loads.normal.Wind.V() < 0 {
			c.name += ", suction"
		}
	}
	return c.name
}

// inFull is the maker's combination: every variable load with the same factor.
func inFull(permanent, variable sheet.Q, actions combination.Actions) combination.Combination {
	return combination.Combination{G: permanent, Roof: variable, Snow: variable, Wind: variable, Actions: actions, Clause: "maker's sum"}
}

// planDown lists the combinations that press down. A short load raises k_mod, so each is also tried without it.
func (p *panel) planDown(s *sheet.Sheet, t *trials) {
	f := &p.factors
	var room [5]combination.Combination
	t.add(&p.down, f.Ultimate(room[:0], 0)...)
	switch {
	case p.actions == 0:
	case p.summed:
		s.Assume("All variable loads act together in full, as short-term loads. Permanent load is also checked alone.")
		t.add(&p.down, inFull(f.G, f.Q, p.actions))
	default:
		s.Assume("A combination has the k_mod of its shortest load. Wind is short-term. Imposed load does not act with snow or wind.")
		t.add(&p.down, f.Ultimate(room[:0], p.actions)...)
		if both := combination.Snow | combination.Wind; p.actions&both == both {
			t.add(&p.down, f.Ultimate(room[:0], combination.Snow)...)
		}
	}
	if p.exceptional.normal.Snow.V() > 0 {
		s.Assume("Exceptional snow is an accidental action. It lasts as long as other snow, and the factor on timber is not eased.")
		c := f.ExceptionalSnow()
		if c.Actions&p.actions&combination.Wind != 0 {
			t.add(&p.exceptional, c)
		}
		c.Actions = combination.Snow
		t.add(&p.exceptional, c)
	}
}

// planUp lists the combinations with suction. Weight and snow lessen the uplift
// but add to the load down the slope, so they are tried both ways.
func (p *panel) planUp(t *trials) {
	f := &p.factors
	t.add(&p.light, f.Uplift())
	if p.summed {
		t.add(&p.lifted, inFull(f.G, f.Q, combination.Wind))
		if p.actions != p.actions&combination.Wind {
			t.add(&p.light, inFull(f.GInf, f.Q, p.actions|combination.Wind))
			t.add(&p.lifted, inFull(f.G, f.Q, p.actions|combination.Wind))
		}
		return
	}
	var room [3]combination.Combination
	t.add(&p.lifted, f.Ultimate(room[:0], combination.Wind)...)
	if p.actions&combination.Snow == 0 {
		return
	}
	for _, c := range f.Ultimate(room[:0], combination.Snow|combination.Wind) {
		t.add(&p.lifted, c)
		c.G = f.GInf
		t.add(&p.light, c)
	}
}

func (p *panel) designFor(s *sheet.Sheet, actions combination.Actions) design {
	kmod := shortTerm
	switch {
	case actions == 0:
		kmod = permanent
	case p.summed:
	case actions == combination.Snow:
		kmod = kmodOf(s.Choice(snowDuration))
	case actions == combination.Roof:
		kmod = kmodOf(s.Choice(imposedDuration))
	}
	return design{s, s.Given("k_mod", "Factor for load duration", kmod, sheet.None, "EN 1995-1-1 Table 3.1"), p.gamma}
}
