package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/app/words"
	"github.com/spancheck/spancheck/calc"
	"github.com/spancheck/spancheck/calc/sheet"
)

// The names of the preferences. Each is "" until it is set.
const (
	settingProject = "project"
	settingTheme   = "theme"
	settingDecimal = "decimal"
	settingHelp    = "help"
	settingDepth   = "depth"
)

func (a *App) settingsScreen() g.Node {
	setting := func(label, name string, choices ...sheet.Choice) g.Node {
		return picker(label, "setting", name, choices, a.store.Setting(name))
	}
	return h.Div(h.Class("page"),
		h.Div(h.Class("page-head"), h.H1(g.Text(words.Settings))),
		toolbar(
			setting(words.Theme, settingTheme, choice("", words.AsSystem), choice("light", words.Light), choice("dark", words.Dark)),
			setting(words.DecimalMark, settingDecimal, choice("", words.AsLanguage), choice("point", words.DecimalPoint), choice("comma", words.DecimalComma)),
			setting(words.FieldHelp, settingHelp, choice("", words.Shown), choice("hidden", words.Hidden)),
		),
		h.H2(g.Text(words.Keyboard)), hint(words.KeyboardHelp),
		h.H2(g.Text(words.YourData)), hint(words.YourDataHelp),
		h.H2(g.Text(words.Product+" "+calc.Version)), hint(words.Preliminary),
	)
}
