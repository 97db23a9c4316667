// Package words holds the interface's text, and writes numbers for a reader.
//
// Screens and reports take all their wording from here, so that a translation
// has one place to work in. "{1}" marks where [Fill] puts a value. A
// calculator's labels, help and step titles stay with its declarations.
package words

import (
	"strconv"
	"strings"

	"github.com/spancheck/spancheck/calc/sheet"
)

// Fill puts the values in place of {1}, {2} and so on.
func Fill(text string, values ...string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "{")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		place, after, _ := strings.Cut(rest, "}")
		if n, err := strconv.Atoi(place); err == nil && n >= 1 && n <= len(values) {
			out.WriteString(values[n-1])
		}
		text = after
	}
}

// Verdict names a verdict.
func Verdict(v sheet.Verdict) string {
	switch v {
	case sheet.Pass:
		return "Pass"
	case sheet.Fail:
		return "Fail"
	case sheet.Info:
		return "Info"
	default:
		return "Error"
	}
}

// Problem puts a refusal into a sentence that starts with the input's label.
func Problem(p sheet.Problem) string {
	switch {
	case p.Label == "":
		return p.Error()
	case strings.HasPrefix(p.Key, "site."):
		p.Label = Fill(SiteInputs, p.Label)
	}
	if strings.HasPrefix(p.Message, "is ") {
		return p.Label + " " + p.Message
	}
	return p.Label + ": " + p.Message
}

// Quantity is a label with its unit in brackets.
func Quantity(label, unit string) string {
	if unit == "" {
		return label
	}
	return label + " (" + unit + ")"
}

// Product is the program's name.
const Product = "Spancheck"

// Results, on screen and in reports.
const (
	Checks         = "Checks"
	Check          = "Check"
	Values         = "Results"
	Combination    = "Combination"
	Combinations   = "Combinations"
	Clause         = "Clause"
	Utilisation    = "Utilisation"
	VerdictHeading = "Verdict"
	Governing      = "Governing check"
	GovernedBy     = "Governing: {1}"
	NothingToCheck = "A sizing or a load: there is nothing to pass or fail."
	Estimate       = "Estimate"
	Drawing        = "Drawing"
	Working        = "Working"
	Assumptions    = "Assumptions"
	Scope          = "Scope"
	NotChecked     = "Not checked"
	Basis          = "Basis"
	Inputs         = "Inputs"
	Default        = "default"
	WorstCheck     = "Worst check"
	WrittenOut     = "written out"
	Case           = "Case"
	Calculator     = "Calculator"
	UnnamedCase    = "Unnamed case"
	UnnamedProject = "Untitled project"
)

// Reports.
const (
	Preliminary = "Preliminary design. A competent engineer must confirm it before anything is ordered or built. " +
		"No maker or standards body endorses or certifies this calculation."
	ReportOf         = "{1}: structural check"
	SummaryOf        = "{1}: summary of the structural check"
	Program          = "Program"
	Logo             = "Logo"
	ProductUsed      = "Product: {1}"
	SiteInputs       = "Site: {1}"
	DefaultsUsed     = "Defaults. "
	Refused          = "This case cannot be checked:"
	CombinationsNote = "Every combination was checked. Those that govern a check or a result are written out in the working. " +
		"G is permanent load, Q imposed load, S snow and W wind."
	Conclusion = "Conclusion"
	Contents   = "Cases in this project"
)

// TitleLabels name the title block's texts, in the order of its keys.
var TitleLabels = [...]string{"Project", "Job number", "Client", "Author", "Checker", "Date", "Revision"}
