package drawing

func wind(subject) []Figure { return nil }
