package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/spancheck/spancheck/calc/sheet"
)

// on sends an element's clicks or changes to an action.
func on(action, arg string) g.Node {
	return g.Group{h.Data("on", action), g.If(arg != "", h.Data("arg", arg))}
}

func button(label, action, arg string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), on(action, arg), g.Group(more), g.Text(label))
}

var (
	primary = h.Class("primary")
	quiet   = h.Class("quiet")
)

func pressed(is bool) g.Node {
	if is {
		return h.Aria("pressed", "true")
	}
	return h.Aria("pressed", "false")
}

// fileButton looks like a button and opens the file chooser.
func fileButton(label, action, arg, accept string) g.Node {
	return h.Label(h.Class("button"), g.Text(label),
		h.Input(h.Type("file"), h.Class("unseen"), h.ID(action), h.Accept(accept), on(action, arg)))
}

func textBox(id, value string, more ...g.Node) g.Node {
	return h.Input(h.Type("text"), h.ID(id), h.Value(value), h.AutoComplete("off"), g.Group(more))
}

func options(choices []sheet.Choice, chosen string) g.Node {
	return g.Map(choices, func(c sheet.Choice) g.Node {
		return h.Option(h.Value(c.Value), g.If(c.Value == chosen, h.Selected()), g.Text(c.Label))
	})
}

func choice(value, label string) sheet.Choice { return sheet.Choice{Value: value, Label: label} }

// labelled sets a label over a control that has the id.
func labelled(id, label string, control g.Node) g.Node {
	return h.Div(h.Class("labelled"), h.Label(h.For(id), g.Text(label)), control)
}

// picker is a labelled list to choose from.
func picker(label, action, arg string, choices []sheet.Choice, chosen string) g.Node {
	id := action + "-" + arg
	return labelled(id, label, h.Select(h.ID(id), on(action, arg), options(choices, chosen)))
}

func toolbar(children ...g.Node) g.Node { return h.Div(h.Class("toolbar"), g.Group(children)) }

func hint(text string) g.Node {
	if text == "" {
		return nil
	}
	return h.P(h.Class("soft"), g.Text(text))
}

// scroller holds a table that may be wider than the screen, where the keyboard can scroll it.
func scroller(label string, table g.Node) g.Node {
	return h.Div(h.Class("wide"), h.TabIndex("0"), h.Role("region"), h.Aria("label", label), table)
}
