package combination

// Annex is one country's choices in EN 1990.
type Annex struct {
	ID      string
	Name    string
	Edition string
	// Xi reduces permanent actions in expression 6.10b. It is 1 where only 6.10 is allowed.
	Xi float64
	// Psi0Wind and Psi0Roof are the combination factors of wind and of category H roof load.
	Psi0Wind, Psi0Roof float64
	// FrequentInAccident is true where the main variable action joins an accident with ψ1, not ψ2.
	FrequentInAccident bool
}

// Annexes lists the annexes, with the recommended values first.
func Annexes() []Annex { return append([]Annex(nil), annexes[:]...) }

// Where a country's choice for accidents is unconfirmed, it has the safer ψ1.
var annexes = [...]Annex{
	{ID: "en", Name: "Recommended values", Edition: "EN 1990:2002+A1:2005", Xi: 0.85, Psi0Wind: 0.6},
	{ID: "uk", Name: "United Kingdom", Edition: "NA to BS EN 1990:2002+A1:2005", Xi: 0.925, Psi0Wind: 0.5, Psi0Roof: 0.7, FrequentInAccident: true},
	{ID: "de", Name: "Germany", Edition: "DIN EN 1990/NA:2010-12", Xi: 1, Psi0Wind: 0.6, FrequentInAccident: true},
	{ID: "cz", Name: "Czechia", Edition: "Czech annex to EN 1990:2002+A1", Xi: 0.85, Psi0Wind: 0.6, FrequentInAccident: true},
	{ID: "hu", Name: "Hungary", Edition: "Hungarian annex to EN 1990:2002+A1", Xi: 0.85, Psi0Wind: 0.6, FrequentInAccident: true},
}

func annexOf(id string) Annex {
	for _, a := range annexes {
		if a.ID == id {
			return a
		}
	}
	return annexes[0]
}

// EN 1990 Table A1.1. Wind and category H roof load have ψ2 = 0.
const (
	psi0Snow     = 0.5
	psi0HighSnow = 0.7
	psi1Snow     = 0.2
	psi1HighSnow = 0.5
	psi2HighSnow = 0.2
	psi1Wind     = 0.2
)

// consequenceFactor is K_FI of EN 1990 Table B3.
func consequenceFactor(class string) float64 {
	switch class {
	case "CC1":
		return 0.9
	case "CC3":
		return 1.1
	}
	return 1
}
