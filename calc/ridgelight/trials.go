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
	snow  *patterns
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
	rules  [12]rule
	n      uint8
	wind   *patterns
	trials []trial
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
func (p *plan) add(r rule) {
	snows, winds, weights := uint8(1), uint8(1), uint8(1)
	hasSnow, hasWind := r.Actions&combination.Snow != 0, r.Actions&combination.Wind != 0
	if hasSnow {
		snows = r.snow.tried()
	}
	if hasWind {
		winds = p.wind.tried()
	}
	if r.eased.V() != 0 && r.eased.V() != r.G.V() {
		weights = 4
	}
	if snows == 0 || winds == 0 {
		return
	}
	for snow := range snows {
		for wind := range winds {
			image, snowMirrors, windMirrors := trial{}, true, true
			if hasSnow {
				image.snow, snowMirrors = r.snow.mirror(snow)
			}
			if hasWind {
				image.wind, windMirrors = p.wind.mirror(wind)
			}
			for eased := range weights {
				t := trial{rule: p.n, snow: snow, wind: wind, eased: eased}
				image.eased = eased>>1 | eased&1<<1
				if !snowMirrors || !windMirrors || t.order() <= image.order() {
					p.trials = append(p.trials, t)
				}
			}
		}
	}
	p.rules[p.n] = r
	p.n++
}

func (t trial) order() uint8 { return t.snow<<4 | t.wind<<2 | t.eased }

// laid is a trial with its factors and loads at hand. An absent action has no pattern.
type laid struct {
	*rule
	weight     [2]sheet.Q
	snow, wind *pattern
}

func (p *plan) lay(i int) laid {
	t := p.trials[i]
	r := &p.rules[t.rule]
	l := laid{rule: r, weight: [2]sheet.Q{r.G, r.G}}
	for _, d := range sides {
		if t.eased>>d&1 != 0 {
			l.weight[d] = r.eased
		}
	}
	if r.Actions&combination.Snow != 0 {
		l.snow = &r.snow.list[t.snow]
	}
	if r.Actions&combination.Wind != 0 {
		l.wind = &p.wind.list[t.wind]
	}
	return l
}

// name reads like "(f) G left + 1.35 G right + 1.5 S + 0.9 W (6.10), wind mirrored".
func (p *plan) name(i int) string {
	l := p.lay(i)
	c := l.Combination
	c.G = l.weight[left]
	name := c.Name()
	if l.weight[left].V() != l.weight[right].V() {
		c.G = sheet.N(0)
		rest := c.Name()
		if c.Actions != 0 {
			rest = " + " + rest
		}
		name = factorText(l.weight[left]) + "G left + " + factorText(l.weight[right]) + "G right" + rest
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
