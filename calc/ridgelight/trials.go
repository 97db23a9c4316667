package ridgelight

import (
	"github.com/spancheck/spancheck/calc/combination"
	"github.com/spancheck/spancheck/calc/sheet"
)

// rule is a combination of EN 1990, before its loads are laid on the two sides.
type rule struct {
	combination.Combination
	// letter is the maker's name for it, if it has one.
	letter string
	// eased is the factor on a side whose self-weight helps. It is 0 where there is no such choice.
	eased sheet.Q
	// accidental is true where the snow is exceptional.
	accidental bool
}

// trial is a rule with one pattern of each action.
type trial struct {
	rule, snow, wind uint8
	// eased has a bit for each side whose self-weight counts as favourable.
	eased uint8
	// wanted is what the trial may govern.
	wanted wanted
}

// plan is all the trials of one limit state.
type plan struct {
	rules  []rule
	trials []trial
}

// brief is all that a plan depends on. The sizes of the loads are no part of it.
type brief struct {
	*materials
	snow, exceptional, wind outline
}

type plans struct{ ultimate, service plan }

var plansFor = sheet.Reusable(func(s *sheet.Sheet, b brief) *plans {
	p := &plans{plan{make([]rule, 0, 6), make([]trial, 0, 32)}, plan{make([]rule, 0, 5), make([]trial, 0, 8)}}
	p.ultimate.addUltimate(s, &b)
	p.service.addService(&b)
	return p
})

// copy returns a plan whose trials can be marked, with room for two pairings found by search.
func (p *plan) copy() plan {
	return plan{p.rules, append(make([]trial, 0, len(p.trials)+2), p.trials...)}
}

func (p *plan) addUltimate(s *sheet.Sheet, b *brief) {
	s.Assume("Each side's self-weight is taken as favourable and as unfavourable in turn. Mirror images of a combination are left out.")
	var room [3]combination.Combination
	for _, actions := range actionSets {
		list := b.factors.Ultimate(room[:0], actions)
		for i := range list {
			p.add(b, rule{Combination: list[i], letter: ultimateLetters.of(&list[i]), eased: b.factors.GInf})
		}
	}
	if b.exceptional.n == 0 {
		return
	}
	s.Assume("Exceptional snow is an accidental action. It lasts as long as other snow, and the factors on the resistances are not eased.")
	c := b.factors.ExceptionalSnow()
	if c.Actions != combination.Snow {
		p.add(b, rule{Combination: c, accidental: true})
		c.Actions = combination.Snow
	}
	p.add(b, rule{Combination: c, accidental: true})
}

func (p *plan) addService(b *brief) {
	var room [2]combination.Combination
	for _, actions := range actionSets {
		list := b.factors.Characteristic(room[:0], actions)
		for i := range list {
			p.add(b, rule{Combination: list[i], letter: serviceLetters.of(&list[i])})
		}
	}
}

// letters are the maker's for self-weight alone, snow, wind with snow, wind alone, and snow with wind.
type letters [5]string

var (
	ultimateLetters = letters{"(b) ", "(c) ", "(d) ", "(e) ", "(f) "}
	// The maker's (j) and (l) are the two sides of one combination.
	serviceLetters = letters{"(g) ", "(h) ", "(i) ", "(j, l) ", "(k) "}
)

func (l *letters) of(c *combination.Combination) string {
	switch {
	case c.Actions == 0:
		return l[0]
	case c.Leading == 0:
		return ""
	case c.Actions == combination.Snow:
		return l[1]
	case c.Actions == combination.Wind:
		return l[3]
	case c.Leading == combination.Wind:
		return l[2]
	}
	return l[4]
}

// actionSets are tried one by one, as each has its own duration and temperature, and an action may help.
var actionSets = [...]combination.Actions{0, combination.Snow, combination.Wind, combination.Snow | combination.Wind}

// add lays a rule's loads on the frame in every way. It leaves out a rule with an action that is
// absent, and a trial whose mirror image is in the plan, since the frame is symmetric.
func (p *plan) add(b *brief, r rule) {
	// An action that the rule lacks counts as one pattern, which is its own mirror image.
	snows, winds, weights := outline{n: 1}, outline{n: 1}, uint8(1)
	switch {
	case r.accidental:
		snows = b.exceptional
	case r.Actions&combination.Snow != 0:
		snows = b.snow
	}
	if r.Actions&combination.Wind != 0 {
		winds = b.wind
	}
	if r.eased.V() != 0 && r.eased.V() != r.G.V() {
		weights = 4
	}
	for snow := range snows.n {
		for wind := range winds.n {
			image := trial{snow: snows.mirror[snow], wind: winds.mirror[wind]}
			for eased := range weights {
				t := trial{rule: uint8(len(p.rules)), snow: snow, wind: wind, eased: eased}
				image.eased = eased>>1 | eased&1<<1
				if image.snow == unmatched || image.wind == unmatched || t.order() <= image.order() {
					p.trials = append(p.trials, t)
				}
			}
		}
	}
	p.rules = append(p.rules, r)
}

func (t trial) order() uint8 { return t.snow<<4 | t.wind<<2 | t.eased }

// loadedAs reports whether two trials differ only in their self-weight.
func (t trial) loadedAs(u trial) bool {
	return t.rule == u.rule && t.snow == u.snow && t.wind == u.wind
}

// laid is a trial with its factors and loads at hand. An absent action has no pattern.
type laid struct {
	*rule
	weight     [2]*sheet.Q
	snow, wind *pattern
}

func (r *ridge) lay(p *plan, i int) laid {
	t := &p.trials[i]
	rule := &p.rules[t.rule]
	onLeft, onRight := &rule.G, &rule.G
	if t.eased&(1<<left) != 0 {
		onLeft = &rule.eased
	}
	if t.eased&(1<<right) != 0 {
		onRight = &rule.eased
	}
	var snow, wind *pattern
	switch {
	case rule.accidental:
		snow = &r.exceptional.list[t.snow]
	case rule.Actions&combination.Snow != 0:
		snow = &r.snow.list[t.snow]
	}
	if rule.Actions&combination.Wind != 0 {
		wind = &r.wind.list[t.wind]
	}
	return laid{rule, [2]*sheet.Q{onLeft, onRight}, snow, wind}
}

// name reads like "(f) G left + 1.35 G right + 1.5 S + 0.9 W (6.10), wind mirrored".
func (r *ridge) name(p *plan, i int) string {
	l := r.lay(p, i)
	c := l.Combination
	c.G = *l.weight[left]
	name := c.Name()
	if l.weight[left].V() != l.weight[right].V() {
		c.G = sheet.N(0)
		rest := c.Name()
		if c.Actions != 0 {
			rest = " + " + rest
		}
		name = factorText(*l.weight[left]) + "G left + " + factorText(*l.weight[right]) + "G right" + rest
	}
	for _, pattern := range [...]*pattern{l.snow, l.wind} {
		if pattern != nil && pattern.name != "" {
			name += ", " + pattern.name
		}
	}
	return l.letter + name
}

func factorText(factor sheet.Q) string {
	if factor.V() == 1 {
		return ""
	}
	// As many digits as the other factors in the name have.
	return sheet.Plain(sheet.Round(factor.V(), 5)) + " "
}

// times leaves a plain factor of 1 out of the printed formula.
func times(factor, load sheet.Q) sheet.Q {
	if factor == sheet.N(1) {
		return load
	}
	return factor.Mul(load)
}
